import { event } from '@holdfast/contracts';
import { Queue, START, typesOf } from '../order-submission.fixture.ts';
import { moveCursor, NEW_STATUS_FEED, statusFeeds } from './status-feeds.ts';

const feedOf = (queue: Queue) => queue.get(statusFeeds, 'main') ?? NEW_STATUS_FEED;

function cursorAfterPoll(queue: Queue, latestReportMs: number, polledWith = feedOf(queue)) {
  queue.commit((draft) => moveCursor(draft, 'main', polledWith, latestReportMs));
  return feedOf(queue).cursorMs;
}

test("the cursor starts at 0 and moves only forward, by the warehouse's own times", () => {
  const queue = new Queue();
  expect([0, 50, 40, 0, 60].map((ms) => cursorAfterPoll(queue, ms))).toStrictEqual([
    0, 50, 50, 50, 60,
  ]);
});

test("a report from the future moves the cursor no further than the warehouse's clock", () => {
  const queue = new Queue();
  queue.snapshot(100);
  expect(cursorAfterPoll(queue, 9999)).toBe(100);
});

test('each snapshot asks for a poll', () => {
  expect(new Queue().snapshot(100)).toStrictEqual([
    event('STATUS_POLL_REQUESTED', { warehouseId: 'main', clockMs: 100 }),
  ]);
});

test('when the clock goes back the cursor starts again, once for each jump', () => {
  const queue = new Queue();
  cursorAfterPoll(queue, 500);
  queue.snapshot(100, START);
  expect(feedOf(queue).cursorMs).toBe(0);
  expect(typesOf(queue.snapshot(110, START))).toStrictEqual(['STATUS_POLL_REQUESTED']);
});

test('a poll that began before the clock went back does not move the cursor', () => {
  const queue = new Queue();
  const polledWith = feedOf(queue);
  queue.snapshot(100, START);
  expect(cursorAfterPoll(queue, 500, polledWith)).toBe(0);
});
