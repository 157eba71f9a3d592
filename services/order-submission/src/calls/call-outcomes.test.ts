import { event } from '@holdfast/contracts';
import {
  ACCEPTED,
  batch,
  DUPLICATE,
  failed,
  LAG,
  Queue,
  REFUSED,
  START,
  typesOf,
  units,
} from '../order-submission.fixture.ts';
import { needsCall, submissions } from '../submissions/submissions.ts';

const items = [units('a', 3), units('b', 2)];

test('an order makes one submission for each of its warehouses', () => {
  const queue = new Queue({ batches: [batch('a', 1), batch('b', 2, 'north'), batch('c', 3)] });
  const parts = queue
    .all(submissions)
    .map((each) => [each.warehouseId, each.items.map(({ quantity }) => quantity)]);
  expect(parts).toStrictEqual([
    ['main', [1, 3]],
    ['north', [2]],
  ]);
});

test('the attempt is logged before the call, and an accepted order is not sent again', () => {
  const queue = new Queue();
  expect(queue.begin()).toStrictEqual([event('SUBMISSION_ATTEMPTED', queue.name)]);
  expect(queue.end(ACCEPTED)).toStrictEqual([event('ORDER_SUBMITTED', { ...queue.name, items })]);
  expect(needsCall(queue.submission)).toBe(false);
});

test('without status, the lag runs from when we saw the order accepted', () => {
  const queue = new Queue({ reportsStatus: false });
  queue.submit(failed('unknown'));
  queue.advance(5000);
  queue.submit(DUPLICATE);
  const moment = { earliestMs: START, latestMs: START + 5000 + LAG, warehouse: null };
  expect(queue.departures).toStrictEqual([{ items, short: false, moment }]);
});

test.each([
  [[], 'refused'],
  [['throttled', 'notDone'], 'refused'],
  [['unknown'], 'submitted'],
  [['unknown', 'throttled', 'throttled'], 'submitted'],
] as const)('a 409 after the failures %j leaves the order %s', (kinds, status) => {
  const queue = new Queue();
  for (const kind of kinds) {
    queue.submit(failed(kind));
    queue.advance(1000);
  }
  queue.submit(DUPLICATE);
  expect(queue.submission.status).toBe(status);
});

test('an order that is queued again after a restore has the ids that it had', () => {
  expect(new Queue().submission.submissionId).toBe('45e5a046-de00-50d7-bd50-6b65182c046b');
});

test('after a 409 to a first try, a retry is accepted, and a cancellation is asked for', () => {
  const [retried, cancelled] = [new Queue(), new Queue()];
  for (const queue of [retried, cancelled]) queue.submit(DUPLICATE);
  retried.command('RETRY_ORDER', { orderId: 'o' });
  expect(typesOf(retried.submit(DUPLICATE))).toStrictEqual(['ORDER_SUBMITTED']);
  expect(typesOf(cancelled.askToCancel())).toStrictEqual(['SUBMISSION_CANCELLATION_REQUESTED']);
});

test('a call that a crash cut off is made again, and its 409 means accepted', () => {
  const queue = new Queue();
  queue.begin();
  expect(needsCall(queue.submission)).toBe(true);
  expect(typesOf(queue.submit(DUPLICATE))).toStrictEqual(['ORDER_SUBMITTED']);
});

test('a refusal does not wipe out an earlier unknown attempt', () => {
  const queue = new Queue();
  queue.submit(failed('unknown'));
  queue.advance(250);
  queue.submit(REFUSED);
  queue.command('RETRY_ORDER', { orderId: 'o' });
  expect(typesOf(queue.submit(DUPLICATE))).toStrictEqual(['ORDER_SUBMITTED']);
});

test('a 5xx backs off from 250 ms, doubling up to 30 s', () => {
  const queue = new Queue();
  for (const waitMs of [250, 500, 1000, 2000, 4000, 8000, 16_000, 30_000, 30_000]) {
    queue.submit(failed('unknown'));
    queue.advance(waitMs - 1);
    expect(queue.begin()).toStrictEqual([]);
    expect(typesOf(queue.advance(1))).toStrictEqual(['SUBMISSION_RESUMED']);
  }
});

test.each(['throttled', 'notDone'] as const)(
  'a submission keeps its place when a call is %s',
  (kind) => {
    const queue = new Queue();
    const before = submissions.columnsOf(queue.submission);
    queue.submit(failed(kind));
    expect(submissions.columnsOf(queue.submission)).toStrictEqual({
      ...before,
      open_at: 'main',
      failed_at_ms: queue.nowMs,
    });
  },
);

test('a refused submission waits until an operator retries it, under the same id', () => {
  const queue = new Queue();
  const { name } = queue;
  expect(queue.submit(REFUSED)).toStrictEqual([
    event('SUBMISSION_REFUSED', { ...name, reason: REFUSED.reason }),
  ]);
  queue.advance(1e9);
  expect(queue.begin()).toStrictEqual([]);
  expect(queue.command('RETRY_ORDER', { orderId: 'o' }).decision).toStrictEqual({
    result: [name.submissionId],
  });
  expect(queue.begin()).toStrictEqual([event('SUBMISSION_ATTEMPTED', name)]);
});

test.each([
  ['o', 'NOT_RETRYABLE'],
  ['unknown', 'NOT_FOUND'],
])('only a refused order can be retried: %s is %s', (orderId, code) => {
  expect(new Queue().command('RETRY_ORDER', { orderId })).toStrictEqual({
    decision: { problem: { code, detail: expect.stringContaining(`"${orderId}"`) } },
    events: [],
  });
});

test('a status report proves acceptance, whatever the call in flight then says', () => {
  const queue = new Queue();
  queue.begin();
  expect(typesOf(queue.report('accepted'))).toStrictEqual(['ORDER_SUBMITTED']);
  expect(queue.end(failed('unknown'))).toStrictEqual([]);
});

test('429s do not lengthen the backoff after a 5xx', () => {
  const queue = new Queue();
  for (const kind of ['throttled', 'notDone', 'unknown'] as const) queue.submit(failed(kind));
  expect(queue.submission.retryAtMs).toBe(queue.nowMs + 250);
});
