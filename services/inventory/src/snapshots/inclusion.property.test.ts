import fc from 'fast-check';
import { asOf, HOUR, Inventory, kush, minute, reported } from '../inventory.fixture.ts';

const STOCK = 40;

const minutes = fc.integer({ min: 1, max: 12 });
/** A notice comes just before the snapshot whose number is its `slot`, or after all of them. */
const order = fc.record({
  quantity: fc.integer({ min: 1, max: 8 }),
  allocatedAt: minutes,
  slot: fc.nat(5),
});
const orders = fc.array(order, { minLength: 1, maxLength: 5 });
const pulls = fc
  .uniqueArray(minutes, { minLength: 1, maxLength: 5 })
  .map((all) => all.sort((one, other) => one - other));
const offsetsMs = fc.constantFrom(0, HOUR, -HOUR);

const sum = (lines: { quantity: number }[]) =>
  lines.reduce((units, { quantity }) => units + quantity, 0);

test('snapshots and allocation notices settle at the truth in any order, and never pass it', () => {
  const property = fc.property(orders, pulls, offsetsMs, (orders, pulls, offsetMs) => {
    const shop = new Inventory().pull({ kush: STOCK }, asOf(minute(-1), offsetMs));
    orders.forEach(({ quantity }, id) => shop.order(`o${id}`, kush(quantity)));
    const seen: number[] = [];
    const notify = (isDue: (slot: number) => boolean) => {
      orders.forEach(({ quantity, allocatedAt, slot }, id) => {
        if (!isDue(slot)) return;
        shop.date(`o${id}`, {
          quantity,
          moment: reported(minute(allocatedAt) + offsetMs, minute(13)),
        });
        seen.push(shop.available());
      });
    };
    let counted = STOCK;
    pulls.forEach((at, index) => {
      notify((slot) => slot === index);
      const count = STOCK - sum(orders.filter(({ allocatedAt }) => allocatedAt <= at));
      shop.pull(count === counted ? {} : { kush: count }, asOf(minute(at), offsetMs));
      counted = count;
      seen.push(shop.available());
    });
    notify((slot) => slot >= pulls.length);

    const truth = STOCK - sum(orders);
    expect(Math.max(...seen)).toBeLessThanOrEqual(truth);
    expect(shop.figures()).toStrictEqual({
      stake: counted,
      held: 0,
      committed: counted - truth,
      available: truth,
    });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
