import { expect, test } from '@jest/globals';
import { event, type Moment } from '@holdfast/contracts';
import fc from 'fast-check';
import { asOf, HOUR, Inventory, lot, minute, MINUTE, START } from '../inventory.fixture.ts';
import { adjustments } from './adjustments.ts';

/** By the warehouse's clock, and heard of at the start. */
const at = (atMs: number): Moment => ({
  earliestMs: 0,
  latestMs: START,
  warehouse: { atMs, steadySinceMs: START, fallbackMs: START },
});
const undated = (latestMs: number): Moment => ({ earliestMs: 0, latestMs, warehouse: null });

function tell(shop: Inventory, quantityDelta: number, moment: Moment, facts = {}) {
  const notice = { noticeId: `n${shop.log.length}`, itemId: 'kush', productId: 'kush' };
  const batch = { warehouseId: 'main', batchId: null, expiresAtMs: null, occurredAtMs: 0 };
  shop.hear(event('NOTICE_RECEIVED', { ...notice, ...batch, quantityDelta, moment, ...facts }));
}

const between = (fromMs: number, toMs: number) => ({
  ...asOf(toMs),
  earliestMs: fromMs,
  warehouse: { earliestMs: fromMs, latestMs: toMs },
});

test('a receipt counts at once, and until a snapshot as of its time', () => {
  const shop = new Inventory().pull({ kush: 10 });
  tell(shop, 50, at(minute(2)));
  expect(shop.available()).toBe(60);
  expect(shop.pull({}, asOf(minute(1))).available()).toBe(60);
  expect(shop.pull({ kush: 58 }, asOf(minute(2))).available()).toBe(58);
  expect(shop.all(adjustments)).toStrictEqual([]);
});

test('a notice changes nothing if its snapshot came first', () => {
  const shop = new Inventory().pull({ kush: 60 }, asOf(minute(2)));
  tell(shop, 50, at(minute(2)));
  tell(shop, -7, at(minute(1)));
  expect(shop.available()).toBe(60);
});

test("within a snapshot's span an increase is dropped and a decrease is kept", () => {
  const shop = new Inventory().pull({ kush: 10 });
  tell(shop, 50, at(minute(2)));
  tell(shop, -3, at(minute(2)));
  expect(shop.pull({}, between(minute(1), minute(3))).available()).toBe(7);
});

test('with no times to compare, an increase waits, and a decrease counts until a later pull', () => {
  const timeless = (atMs: number) => ({ ...asOf(atMs), warehouse: null });
  const shop = new Inventory().pull({ kush: 10 }, timeless(START));
  tell(shop, 50, undated(minute(2)));
  tell(shop, -3, undated(minute(2)));
  expect(shop.pull({}, timeless(minute(1))).available()).toBe(7);
  expect(shop.pull({ kush: 57 }, timeless(minute(2))).available()).toBe(57);
});

test('a receipt is not counted twice after the clock went back', () => {
  const shop = new Inventory().pull({ kush: 10 });
  tell(shop, 50, at(minute(2)));
  const jumped = { ...asOf(minute(3), -HOUR), clockWentBackAtMs: minute(3) };
  expect(shop.pull({ kush: 60 }, jumped).available()).toBe(60);
});

test('a receipt may start a batch, which expires by the clock', () => {
  const shop = new Inventory().pull({ kush: [lot('old', 4)] });
  tell(shop, 6, at(minute(1)), { batchId: 'new', expiresAtMs: minute(5) });
  expect(shop.available()).toBe(10);
  expect(shop.advance(5 * MINUTE).at(-1)).toStrictEqual(
    event('AVAILABILITY_CHANGED', { productId: 'kush', available: 4 }),
  );
});

test('a decrease that names no lot falls on the lots in the order of sale', () => {
  const shop = new Inventory().pull({ kush: [lot('a', 4, minute(90)), lot('b', 4)] });
  tell(shop, -6, at(minute(1)));
  shop.hold('cart', { productId: 'kush', quantity: 2 });
  expect([shop.available(), shop.picksOf('cart')]).toStrictEqual([0, [['b', 2]]]);
});

test('a notice of an unknown product changes nothing', () => {
  const shop = new Inventory().pull({ kush: 10 });
  tell(shop, -5, at(minute(1)), { productId: null });
  expect(shop.available()).toBe(10);
});

test('each notice counts once, whatever its order against the snapshots', () => {
  const step = fc.record({
    delta: fc.integer({ min: -20, max: 20 }),
    counted: fc.boolean(),
    arrivesAt: fc.integer({ min: 0, max: 12 }),
  });
  const property = fc.property(fc.array(step, { maxLength: 10 }), (steps) => {
    const shop = new Inventory().pull({ kush: 500 });
    let truth = 500;
    const arrivals = steps.flatMap(({ delta, counted, arrivesAt }, index) => {
      const [atMs, count] = [minute(index + 1), (truth += delta)];
      const notice = { order: arrivesAt, arrive: () => tell(shop, delta, at(atMs)) };
      const pull = { order: index + 0.5, arrive: () => shop.pull({ kush: count }, asOf(atMs)) };
      return counted ? [notice, pull] : [notice];
    });
    for (const { arrive } of arrivals.sort((a, b) => a.order - b.order)) arrive();
    expect(shop.available()).toBe(truth);
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});
