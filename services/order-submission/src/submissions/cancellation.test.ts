import { event } from '@holdfast/contracts';
import {
  ACCEPTED,
  batch,
  DUPLICATE,
  failed,
  Queue,
  REFUSED,
  typesOf,
  units,
} from '../order-submission.fixture.ts';
import { needsCall, submissions } from './submissions.ts';

const ASKED = 'SUBMISSION_CANCELLATION_REQUESTED';
const cancelled = ({ name }: Queue, by: 'shop' | 'warehouse') =>
  event('SUBMISSION_CANCELLED', { ...name, items: [units('a', 3), units('b', 2)], by });

function acceptedAndAsked() {
  const queue = new Queue();
  queue.submit(ACCEPTED);
  queue.askToCancel();
  return queue;
}

test('with no attempt logged, an order is cancelled at once and never sent', () => {
  const queue = new Queue();
  expect(queue.askToCancel()).toStrictEqual([event(ASKED, queue.name), cancelled(queue, 'shop')]);
  expect([queue.begin(), queue.askToCancel()]).toStrictEqual([[], []]);
});

test.each([REFUSED, failed('throttled'), failed('notDone')])(
  'a cancellation waits for the call in flight, and ends if that did nothing: %j',
  (answer) => {
    const queue = new Queue();
    queue.begin();
    expect(typesOf(queue.askToCancel())).toStrictEqual([ASKED]);
    expect(queue.end(answer).at(-1)).toStrictEqual(cancelled(queue, 'shop'));
  },
);

test('an unknown outcome is settled first, at once, and then the warehouse must agree', () => {
  const queue = new Queue();
  queue.submit(failed('unknown'));
  expect(typesOf(queue.askToCancel())).toStrictEqual([ASKED]);
  expect(typesOf(queue.begin())).toStrictEqual(['SUBMISSION_ATTEMPTED']);
  expect(typesOf(queue.end(DUPLICATE))).toStrictEqual(['ORDER_SUBMITTED']);
  expect(needsCall(queue.submission)).toBe(true);
  expect(queue.endCancel({ outcome: 'cancelled' })).toStrictEqual([cancelled(queue, 'shop')]);
});

test('a call that a crash cut off may have arrived, so a 429 after it frees nothing', () => {
  const queue = new Queue();
  queue.begin();
  queue.askToCancel();
  expect(typesOf(queue.submit(failed('throttled')))).toStrictEqual(['SUBMISSION_DEFERRED']);
});

test.each(['tooLate', 'unsupported'] as const)(
  'the order stands if the answer is %s',
  (outcome) => {
    const queue = acceptedAndAsked();
    expect(typesOf(queue.endCancel({ outcome }))).toStrictEqual([
      'SUBMISSION_CANCELLATION_REFUSED',
    ]);
    expect([queue.submission.status, needsCall(queue.submission)]).toStrictEqual([
      'submitted',
      false,
    ]);
  },
);

test('a cancellation that fails is tried again after a backoff', () => {
  const queue = acceptedAndAsked();
  queue.endCancel(failed('unknown'));
  expect(needsCall(queue.submission)).toBe(false);
  queue.advance(250);
  expect(needsCall(queue.submission)).toBe(true);
});

test('a shipped order is not cancelled, and the warehouse is not asked', () => {
  const queue = new Queue();
  queue.submit(ACCEPTED);
  queue.report('shipped');
  expect(queue.askToCancel()).toStrictEqual([
    event(ASKED, queue.name),
    event('SUBMISSION_CANCELLATION_REFUSED', { ...queue.name, reason: 'It has been shipped.' }),
  ]);
});

test('a cancellation by the warehouse counts the same', () => {
  const queue = new Queue();
  queue.submit(ACCEPTED);
  expect(queue.report('cancelled')).toStrictEqual([cancelled(queue, 'warehouse')]);
});

test('a cancellation that is both reported and answered counts once', () => {
  const queue = acceptedAndAsked();
  expect(queue.report('cancelled')).toStrictEqual([cancelled(queue, 'shop')]);
  expect(queue.endCancel({ outcome: 'cancelled' })).toStrictEqual([]);
});

test('each submission of an order is decided alone', () => {
  const queue = new Queue({ batches: [batch('a', 1), batch('b', 1, 'north')] });
  queue.submit(ACCEPTED);
  queue.askToCancel();
  expect(queue.all(submissions).map(({ status }) => status)).toStrictEqual([
    'submitted',
    'cancelled',
  ]);
});

test.each([
  ['cancelled', 'cancelled'],
  ['unknownOrder', 'cancelled'],
  ['tooLate', 'refused'],
] as const)('a refusal after an unanswered attempt still asks first: %s', (outcome, status) => {
  const queue = new Queue();
  queue.submit(failed('unknown'));
  queue.advance(250);
  queue.submit(REFUSED);
  expect(typesOf(queue.askToCancel())).toStrictEqual([ASKED]);
  queue.endCancel({ outcome });
  expect([queue.submission.status, queue.submission.cancelling]).toStrictEqual([status, false]);
});

test('an accepted order that the warehouse does not know is asked about again', () => {
  const queue = new Queue();
  queue.submit(ACCEPTED);
  queue.askToCancel();
  expect(typesOf(queue.endCancel({ outcome: 'unknownOrder' }))).toStrictEqual([
    'SUBMISSION_DEFERRED',
  ]);
});
