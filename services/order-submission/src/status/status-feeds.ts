import { event, type Payload } from '@holdfast/contracts';
import { defineTable, type Draft } from '@holdfast/runtime/rules';

/** How far one warehouse's status reports have been read. */
export interface StatusFeed {
  /** On the warehouse's clock: the latest report that was read, and its last known time. */
  cursorMs: number;
  clockMs: number | null;
  /** On our clock; 0 if never. */
  clockWentBackAtMs: number;
  pollsRequested: number;
}

export const NEW_STATUS_FEED: StatusFeed = {
  cursorMs: 0,
  clockMs: null,
  clockWentBackAtMs: 0,
  pollsRequested: 0,
};

const open = (): StatusFeed => NEW_STATUS_FEED;

export const statusFeeds = defineTable<StatusFeed>({
  name: 'status_feeds',
  key: ['warehouseId'],
  opens: {
    STATUS_CURSOR_MOVED: open,
    WAREHOUSE_CLOCK_WENT_BACK: open,
    STATUS_POLL_REQUESTED: open,
  },
  evolve: {
    STATUS_CURSOR_MOVED: (feed, { updatedAtMs }) => ({ ...feed, cursorMs: updatedAtMs }),
    WAREHOUSE_CLOCK_WENT_BACK: (feed, { seenAtMs }) => ({
      ...feed,
      cursorMs: 0,
      clockWentBackAtMs: seenAtMs,
    }),
    STATUS_POLL_REQUESTED: (feed, { clockMs }) => ({
      ...feed,
      clockMs,
      pollsRequested: feed.pollsRequested + 1,
    }),
  },
});

/** The status of open submissions decides what a new snapshot includes, so it is polled at once. */
export function onSnapshot(draft: Draft, opened: Payload<'SNAPSHOT_OPENED'>): void {
  const { warehouseId, time, fetchedMs: clockMs } = opened;
  const feed = draft.get(statusFeeds, warehouseId) ?? NEW_STATUS_FEED;
  const seenAtMs = time.clockWentBackAtMs;
  if (seenAtMs > feed.clockWentBackAtMs) {
    draft.record(event('WAREHOUSE_CLOCK_WENT_BACK', { warehouseId, seenAtMs }));
  }
  draft.record(event('STATUS_POLL_REQUESTED', { warehouseId, clockMs }));
}

/** One report from the future must not hide all later ones, so the cursor stops at the clock. */
export function moveCursor(
  draft: Draft,
  warehouseId: string,
  polledWith: StatusFeed,
  latestReportMs: number,
): void {
  const feed = draft.get(statusFeeds, warehouseId) ?? NEW_STATUS_FEED;
  if (feed.clockWentBackAtMs !== polledWith.clockWentBackAtMs) return;
  const updatedAtMs = Math.min(latestReportMs, polledWith.clockMs ?? Infinity);
  if (updatedAtMs <= feed.cursorMs) return;
  draft.record(event('STATUS_CURSOR_MOVED', { warehouseId, updatedAtMs }));
}
