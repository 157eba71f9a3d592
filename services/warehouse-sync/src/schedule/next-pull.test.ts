import { event, WHOLE_WAREHOUSE, type NewEvent } from '@holdfast/contracts';
import type { RuleBench } from '@holdfast/runtime/testing';
import { START, syncBench, TIME } from '../warehouse-sync.fixture.ts';
import { feeds, NEW_FEED } from './feeds.ts';
import { nextPullMs } from './next-pull.ts';

const INTERVAL_MS = 300_000;
const warehouseId = 'main';

const failure = (startedAtMs: number) => [
  event('INVENTORY_SYNC_FAILED', { warehouseId, startedAtMs, error: 'Timed out.' }),
];
const success = (startedAtMs: number) => [
  event('SNAPSHOT_OPENED', { warehouseId, time: TIME, fetchedMs: null }),
  event('WAREHOUSE_INVENTORY_PULLED', {
    warehouseId,
    startedAtMs,
    time: TIME,
    scope: WHOLE_WAREHOUSE,
    productCount: 1,
    warningCount: 0,
    warnings: [],
  }),
];

function nextAfter(bench: RuleBench, events: NewEvent[], intervalMs = INTERVAL_MS) {
  bench.commit((draft) => draft.record(...events));
  return nextPullMs(bench.get(feeds, warehouseId) ?? NEW_FEED, intervalMs);
}

test('the first pull is due at once, and the next an interval after that one began', () => {
  const bench = syncBench();
  expect(nextAfter(bench, [])).toBe(0);
  expect(nextAfter(bench, success(START - 900))).toBe(START - 900 + INTERVAL_MS);
});

test('failed pulls back off up to a minute, and a success ends the backoff', () => {
  const bench = syncBench();
  const waits = Array.from({ length: 9 }, () => nextAfter(bench, failure(START - 900)) - START);
  expect(waits).toStrictEqual([500, 1000, 2000, 4000, 8000, 16_000, 32_000, 60_000, 60_000]);
  nextAfter(bench, success(START));
  expect(nextAfter(bench, failure(START))).toBe(START + 500);
});

test('a backoff is never longer than the interval', () => {
  expect(nextAfter(syncBench(), failure(START), 100)).toBe(START + 100);
});

test('a failed pull leaves the last snapshot standing', () => {
  const bench = syncBench();
  nextAfter(bench, [...success(START), ...failure(START)]);
  const { snapshot, error } = bench.get(feeds, warehouseId)!;
  expect([snapshot?.time, error]).toStrictEqual([TIME, 'Timed out.']);
});

test('a shortage asks for a pull at once, which one already under way does not meet', () => {
  const bench = syncBench();
  bench.hear(event('ORDER_SHORTED', { orderId: 'o', submissionId: 's', warehouseId, items: [] }));
  expect(nextAfter(bench, success(START - 1))).toBe(0);
  expect(nextAfter(bench, success(START + 1))).toBe(START + 1 + INTERVAL_MS);
});

test.each([
  [null, ['main', 'north']],
  ['north', ['north']],
])('an operator who asks for a pull of %s gets %j', (only, ids) => {
  expect(syncBench().command('SYNC_INVENTORY', { warehouseId: only }).events).toStrictEqual(
    ids.map((id) => event('SYNC_REQUESTED', { warehouseId: id })),
  );
});

test('a pull of an unknown warehouse is refused by name', () => {
  expect(syncBench().command('SYNC_INVENTORY', { warehouseId: 'south' })).toStrictEqual({
    decision: { problem: { code: 'NOT_FOUND', detail: 'No warehouse has the id "south".' } },
    events: [],
  });
});
