import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { backtest } from './backtest.ts';
import { replay } from './replay.ts';
import { SellWithStake } from './sell-with-stake.ts';
import { planTimeline } from './timeline.ts';
import { TrustSnapshot } from './trust-snapshot.ts';

const MINUTE = 60_000;
const DAY = 1440;
const at = (minute) => Date.UTC(2027, 0, 4) + minute * MINUTE;
const kush = (quantity) => [{ productId: 'kush', quantity }];
const stocked = (units) => ({ kind: 'delivery', atMs: at(0), levels: new Map([['kush', units]]) });
const ours = (minute, units) => ({ kind: 'ours', atMs: at(minute), lines: kush(units) });
const theirs = (minute, units) => ({ ...ours(minute, units), kind: 'theirs' });
const past = (minute, units, hasTimeOfDay = true) => ({
  lines: kush(units),
  placed: { atMs: at(minute), hasTimeOfDay },
});

const ASSUMED = {
  competitors: 3,
  stock: { percentageOfDemand: 50 },
  restockIntervalMs: DAY * MINUTE,
  syncIntervalMs: 5 * MINUTE,
  seed: 1,
};

/** Pulls fall at 2.5, 7.5, 12.5… minutes, and batches at 15, 30… */
function soldRefusedShort(policy, ...timeline) {
  const { unitsSold, unitsRefused, unitsShort } = replay(timeline, policy, 5 * MINUTE);
  return [unitsSold, unitsRefused, unitsShort];
}

test('a pull before the batch makes a trusting shop sell the same units twice', () => {
  const day = [stocked(10), ours(1, 10), ours(2, 3), ours(8, 10)];
  expect(soldRefusedShort(new TrustSnapshot(), ...day)).toEqual([10, 3, 10]);
  expect(soldRefusedShort(new SellWithStake(100), ...day)).toEqual([10, 13, 0]);
});

test('a stake of 25% sells 25 of 100, and 18 more once a pull follows the batch', () => {
  const before = [stocked(100), ours(1, 15), ours(2, 15), ours(8, 5), ours(16, 5)];
  expect(soldRefusedShort(new SellWithStake(25), ...before)).toEqual([25, 15, 0]);
  expect(soldRefusedShort(new SellWithStake(25), ...before, ours(18, 20))).toEqual([43, 17, 0]);
});

test('a competitor who came first takes units that no snapshot showed as gone', () => {
  const day = [stocked(100), theirs(1, 70), ours(8, 60)];
  expect(soldRefusedShort(new SellWithStake(100), ...day)).toEqual([30, 0, 30]);
  expect(soldRefusedShort(new SellWithStake(25), ...day)).toEqual([25, 35, 0]);
  const weCameFirst = [stocked(100), ours(1, 60), theirs(8, 70)];
  expect(soldRefusedShort(new SellWithStake(100), ...weCameFirst)).toEqual([60, 0, 0]);
});

test('units that were short come back on sale with the next delivery', () => {
  const refill = { ...stocked(10), atMs: at(60) };
  const day = [stocked(10), theirs(1, 10), ours(2, 10), refill, ours(61, 10)];
  expect(soldRefusedShort(new SellWithStake(100), ...day)).toEqual([10, 0, 10]);
});

test("each period with orders is stocked for its share of all merchants' demand", () => {
  const timeline = planTimeline([past(400 * DAY + 1, 2), past(600, 4), past(700, 6)], ASSUMED);
  const deliveries = timeline.filter(({ kind }) => kind === 'delivery');
  expect(deliveries).toEqual([stocked(20), { ...stocked(4), atMs: at(400 * DAY) }]);
  expect(timeline.filter(({ kind }) => kind === 'theirs')).toHaveLength(9);
  const times = timeline.map(({ atMs }) => atMs);
  expect(times).toEqual(times.toSorted((one, other) => one - other));
});

test('orders with only a date are spread over the working day', () => {
  const orders = Array.from({ length: 200 }, () => past(0, 1, false));
  const timeline = planTimeline(orders, ASSUMED).filter(({ kind }) => kind === 'ours');
  const hours = new Set(timeline.map(({ atMs }) => new Date(atMs).getUTCHours()));
  expect([...hours]).toEqual([9, 10, 11, 12, 13, 14, 15, 16]);
});

test('every unit is sold, refused or short, and alone in a warehouse no stake is short', () => {
  const order = fc.tuple(fc.nat(120), fc.nat(2), fc.integer({ min: 1, max: 30 }));
  const scene = [fc.array(order, { minLength: 1 }), fc.nat(2), fc.integer({ min: 1, max: 40 })];
  const property = fc.property(...scene, (rows, competitors, pullMinutes) => {
    const orders = rows.map(([minute, day, units]) => past(day * DAY - 60 + minute, units));
    const assumptions = { ...ASSUMED, competitors, syncIntervalMs: pullMinutes * MINUTE };
    const { history, stakes, trustingSnapshot } = backtest({ orders }, assumptions, [100, 30]);
    for (const { unitsSold, unitsRefused, unitsShort } of [trustingSnapshot, ...stakes]) {
      expect(unitsSold + unitsRefused + unitsShort).toBe(history.unitsWanted);
    }
    expect(stakes.filter(({ unitsShort }) => competitors === 0 && unitsShort > 0)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
