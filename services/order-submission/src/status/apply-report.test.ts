import { ACCEPTED, LAG, Queue, START, typesOf, units } from '../order-submission.fixture.ts';

const all = [units('a', 3), units('b', 2)];
const short = (batchId: string | null, quantity: number, itemId = 'item') => ({
  itemId,
  batchId,
  quantity,
});
const at = (atMs: number) => ({
  earliestMs: START,
  latestMs: START + 1000,
  warehouse: { atMs, steadySinceMs: START, fallbackMs: START + LAG },
});

function accepted() {
  const queue = new Queue();
  queue.submit(ACCEPTED);
  queue.advance(1000);
  return queue;
}

test.each([
  ['accepted', 'allocated', 'shipped'],
  ['accepted', 'shipped', 'allocated'],
  ['allocated', 'accepted', 'shipped'],
  ['allocated', 'shipped', 'accepted'],
  ['shipped', 'accepted', 'allocated'],
  ['shipped', 'allocated', 'accepted'],
] as const)('the reports %s, %s and %s, each twice, make each step once', (...statuses) => {
  const queue = new Queue();
  queue.begin();
  const events = [...statuses, ...statuses].flatMap((status) => queue.report(status));
  expect(typesOf(events)).toStrictEqual([
    'ORDER_SUBMITTED',
    'SUBMISSION_DATED',
    'ORDER_ALLOCATED',
    'ORDER_SHIPPED',
  ]);
});

test.each([
  [{ allocatedAtMs: 40, updatedAtMs: 50 }, at(40)],
  [{ updatedAtMs: 50 }, at(50)],
  [{}, { ...at(0), warehouse: null }],
])('units leave at allocatedAt, else at updatedAt, else when we heard: %j', (times, moment) => {
  const queue = accepted();
  queue.report('allocated', times);
  expect(queue.departures).toStrictEqual([{ items: all, short: false, moment }]);
});

test('an order that was sent before the clock went back is dated by the lag', () => {
  const queue = accepted();
  queue.snapshot(10, START + 500);
  queue.report('allocated', { allocatedAtMs: 40 });
  const moment = { earliestMs: START, latestMs: START + LAG, warehouse: null };
  expect(queue.departures).toStrictEqual([{ items: all, short: false, moment }]);
});

test("a report of somebody else's order, or from another warehouse, changes nothing", () => {
  const queue = accepted();
  expect(queue.report('shipped', { submissionId: 'theirs' })).toStrictEqual([]);
  expect(queue.report('shipped', {}, 'north')).toStrictEqual([]);
});

test('an old report does not revive a cancelled order', () => {
  const queue = accepted();
  queue.report('cancelled');
  expect(queue.report('allocated')).toStrictEqual([]);
});

test('short units are missing as of the report, once, and the rest leave at allocation', () => {
  const queue = accepted();
  const report = { allocatedAtMs: 40, updatedAtMs: 50, shortages: [short('b', 1)] };
  queue.report('allocated', report);
  expect(queue.report('allocated', report)).toStrictEqual([]);
  expect(queue.departures).toStrictEqual([
    { items: [units('a', 3), units('b', 1)], short: false, moment: at(40) },
    { items: [units('b', 1)], short: true, moment: at(50) },
  ]);
});

test('a shortage that grows later adds only the difference', () => {
  const queue = accepted();
  queue.report('allocated', { updatedAtMs: 50, shortages: [short('a', 1)] });
  queue.report('shipped', { updatedAtMs: 60, shortages: [short('a', 3)] });
  expect(queue.departures.slice(2)).toStrictEqual([
    { items: [units('a', 2)], short: true, moment: at(60) },
  ]);
});

test('an order that the warehouse cancels for a shortage has its short units dated first', () => {
  const events = accepted().report('cancelled', { updatedAtMs: 50, shortages: [short('a', 3)] });
  expect(typesOf(events)).toStrictEqual([
    'ORDER_SHORTED',
    'SUBMISSION_DATED',
    'SUBMISSION_CANCELLED',
  ]);
});

test.each([
  ['without a batch falls on ours in turn', short(null, 4), [units('a', 3), units('b', 1)]],
  ['is never more than was ordered', short('b', 99), all],
  ['may name its product by SKU', short('b', 1, 'K'), [units('b', 1)]],
  ['of a product that was not ordered is ignored', short('a', 1, 'other'), []],
])('a shortage %s', (_, shortage, expected) => {
  const queue = accepted();
  queue.report('allocated', { shortages: [shortage] });
  expect(queue.submission.shortages).toStrictEqual(expected);
});
