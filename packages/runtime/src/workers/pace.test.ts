import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { ended, IDLE_PACE, nextStartMs, paused, slotsTaken, started } from './pace.ts';

const limit = { maxRequests: 2, perMs: 1000 };
const requestEndingAt = (pace, nowMs) => ended(started(pace), 1, limit, nowMs);

test('a request starts at once while a slot is free', () => {
  expect(nextStartMs(requestEndingAt(IDLE_PACE, 0), limit, 5)).toBe(5);
});

test('with every slot in flight, only the end of a request frees one', () => {
  expect(nextStartMs(started(started(IDLE_PACE)), limit, 60_000)).toBe(Infinity);
});

test('a slot is free again just past one window after its request ended', () => {
  const pace = requestEndingAt(requestEndingAt(IDLE_PACE, 100), 500);
  expect(nextStartMs(pace, limit, 500)).toBe(1120);
  expect(nextStartMs(started(pace), limit, 1120)).toBe(1520);
});

test('a limit that was lowered counts the requests made under the old one', () => {
  const pace = requestEndingAt(requestEndingAt(IDLE_PACE, 100), 500);
  expect(nextStartMs(pace, { ...limit, maxRequests: 1 }, 500)).toBe(1520);
});

test('a pause holds with or without a limit, and a shorter one does not cut it', () => {
  const pace = paused(paused(IDLE_PACE, 9000), 3000);
  expect([nextStartMs(pace, limit, 0), nextStartMs(pace, null, 0)]).toEqual([9000, 9000]);
});

test('a request that ends after a restart has written it off makes no extra slot', () => {
  const writtenOff = requestEndingAt(IDLE_PACE, 0);
  const pace = ended(writtenOff, 1, limit, 10);
  expect(nextStartMs(started(started(pace)), limit, 5000)).toBe(Infinity);
});

test('the record stays small at any limit', () => {
  const high = { maxRequests: 1_000_000, perMs: 1000 };
  let pace = IDLE_PACE;
  for (let nowMs = 0; nowMs < 5000; nowMs++) pace = ended(started(pace), 1, high, nowMs);
  expect(pace.cooling.length).toBeLessThanOrEqual(52);
});

const limits = fc.record({
  maxRequests: fc.integer({ min: 1, max: 5 }),
  perMs: fc.integer({ min: 1, max: 600 }),
});
const steps = fc.array(
  fc.record({
    act: fc.constantFrom('start', 'start', 'start', 'end', 'end', 'restart'),
    waitMs: fc.oneof(fc.constant(0), fc.nat(100)),
    pick: fc.nat(4),
    countedAt: fc.constantFrom('start', 'end'),
  }),
  { minLength: 20, maxLength: 120 },
);

/** When the other side counted each request, for a caller that starts as early as it may. */
function countedTimes(rate, script) {
  const counted = [];
  const inFlight = [];
  let [pace, nowMs] = [IDLE_PACE, 0];
  for (const { act, waitMs, pick, countedAt } of script) {
    nowMs += waitMs;
    const startMs = nextStartMs(pace, rate, nowMs);
    if (act === 'start' && startMs < Infinity) {
      nowMs = startMs;
      pace = started(pace);
      inFlight.push({ startMs, countedAt });
    } else if (inFlight.length > 0) {
      const over =
        act === 'restart' ? inFlight.splice(0) : inFlight.splice(pick % inFlight.length, 1);
      counted.push(...over.map((each) => (each.countedAt === 'start' ? each.startMs : nowMs)));
      pace = ended(pace, over.length, rate, nowMs);
    }
  }
  return [...counted, ...inFlight.map(({ startMs }) => startMs)];
}

test('no window ever has more than the limit, whenever a request is counted', () => {
  let fullWindows = 0;
  const property = fc.property(limits, steps, (rate, script) => {
    const times = countedTimes(rate, script);
    const inWindow = (fromMs) => times.filter((ms) => ms >= fromMs && ms <= fromMs + rate.perMs);
    const most = Math.max(0, ...times.map((fromMs) => inWindow(fromMs).length));
    if (most === rate.maxRequests) fullWindows += 1;
    expect(most).toBeLessThanOrEqual(rate.maxRequests);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
  expect(fullWindows).toBeGreaterThan(250);
});

test('the slots in use are those in flight and those that have not cooled', () => {
  const cooling = [
    { freeAtMs: 100, count: 2 },
    { freeAtMs: 200, count: 3 },
  ];
  const pace = { inFlight: 1, cooling, pausedUntilMs: 0 };
  expect([99, 100, 200].map((nowMs) => slotsTaken(pace, nowMs))).toStrictEqual([6, 4, 1]);
});
