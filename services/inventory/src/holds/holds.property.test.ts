import fc from 'fast-check';
import { HOUR, Inventory, kush, kushFrom, lot, MINUTE, START } from '../inventory.fixture.ts';
import { holds } from './holds.ts';

const RUNS = { seed: 1, numRuns: 200 };

const cart = fc.constantFrom('a', 'b', 'c');
const quantity = fc.nat(8);
const step = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({ kind: fc.constant('hold'), cart, quantity, named: fc.boolean() }),
  },
  fc.record({ kind: fc.constant('order'), quantity: fc.integer({ min: 1, max: 8 }) }),
  fc.record({ kind: fc.constant('checkOut'), cart }),
  fc.record({ kind: fc.constant('merge'), cart: fc.constantFrom('a', 'b') }),
  fc.record({ kind: fc.constant('wait'), minutes: fc.nat(12), cleansUp: fc.boolean() }),
  fc.record({ kind: fc.constant('pull'), early: fc.nat(15), late: fc.nat(15) }),
);
const steps = fc.array(step, { maxLength: 40, size: 'max' });
type Step = typeof step extends fc.Arbitrary<infer Each> ? Each : never;

const lots = (early: number, late: number) => ({
  kush: [lot('early', early, START + 99 * HOUR), lot('late', late)],
});

function take(shop: Inventory, step: Step): void {
  const orderId = `order-${shop.log.length}`;
  if (step.kind === 'hold') {
    const isNamed = step.named && step.quantity > 0;
    shop.hold(step.cart, isNamed ? kushFrom('late', step.quantity) : kush(step.quantity));
  } else if (step.kind === 'order') shop.order(orderId, kush(step.quantity));
  else if (step.kind === 'checkOut') shop.checkOut(step.cart, orderId);
  else if (step.kind === 'merge') shop.merge(step.cart, 'c');
  else if (step.kind === 'pull') shop.pull(lots(step.early, step.late));
  else if (step.cleansUp) shop.advance(step.minutes * MINUTE);
  else shop.nowMs += step.minutes * MINUTE;
}

/** What buyers have been promised, from the answers that they got rather than from the totals. */
function promised(shop: Inventory, batchId?: string): number {
  const held = shop.all(holds).flatMap(({ lines }) => lines.flatMap(({ picks }) => picks));
  const ordered = shop.log
    .flatMap((each) => (each.type === 'ORDER_COMMITTED' ? each.payload.items : []))
    .flatMap(({ batches }) => batches);
  return [...held, ...ordered]
    .filter((pick) => (batchId ?? pick.batchId) === pick.batchId)
    .reduce((sum, pick) => sum + pick.quantity, 0);
}

test('nothing is granted beyond the stake, and no batch gives more than it has', () => {
  const property = fc.property(fc.integer({ min: 1, max: 100 }), steps, (stakePercentage, all) => {
    const shop = new Inventory({ stakePercentage }).pull(lots(10, 10));
    const promises = () => [promised(shop), promised(shop, 'early'), promised(shop, 'late')];
    let [early, late] = [10, 10];
    for (const step of all) {
      if (step.kind === 'pull') ({ early, late } = step);
      const limits = [Math.floor(((early + late) * stakePercentage) / 100), early, late];
      const before = promises();
      take(shop, step);
      const exceeded = promises().filter((units, at) => units > Math.max(before[at]!, limits[at]!));
      expect(exceeded).toStrictEqual([]);
      expect(shop.available()).toBe(Math.max(0, limits[0]! - promised(shop)));
    }
  });
  fc.assert(property, RUNS);
});

test('each hold ends exactly once', () => {
  const property = fc.property(steps, (all) => {
    const shop = new Inventory().pull(lots(10, 10));
    for (const step of all) take(shop, step);
    shop.advance(HOUR);
    const open = new Set<string>();
    const balances = new Map<string, number>();
    const endedTwice: string[] = [];
    for (const { type, payload } of shop.log) {
      if (type === 'HOLD_GRANTED') {
        for (const { quantity } of payload.lines)
          open[quantity > 0 ? 'add' : 'delete'](payload.cartId);
      }
      if (type === 'HOLD_ENDED' && !open.delete(payload.cartId)) endedTwice.push(payload.cartId);
      if (type !== 'STOCK_HELD' && type !== 'STOCK_RELEASED') continue;
      for (const { batchId, quantity } of payload.picks) {
        const key = `${payload.cartId} ${batchId}`;
        balances.set(
          key,
          (balances.get(key) ?? 0) + (type === 'STOCK_HELD' ? quantity : -quantity),
        );
      }
    }
    const unbalanced = [...balances].filter(([, units]) => units !== 0);
    expect({ open: [...open], endedTwice, unbalanced, held: shop.figures().held }).toStrictEqual({
      open: [],
      endedTwice: [],
      unbalanced: [],
      held: 0,
    });
  });
  fc.assert(property, RUNS);
});
