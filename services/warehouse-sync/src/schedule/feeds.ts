import type { Payload, SnapshotTime } from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';

/** How the pulls from one warehouse stand. */
export interface Feed {
  /** The latest request that no pull has met yet. */
  requestedAtMs: number | null;
  lastPull: { startedAtMs: number; endedAtMs: number } | null;
  /** The last snapshot that was believed, even if it was then cut off. */
  opened: { time: SnapshotTime; fetchedMs: number | null } | null;
  snapshot: Payload<'WAREHOUSE_INVENTORY_PULLED'> | null;
  /** An import that has begun and not ended. */
  importing: { besidePulls: boolean } | null;
  /** Pulls that failed in a row, and why the last one did. */
  failures: number;
  error: string | null;
}

export const NEW_FEED: Feed = {
  requestedAtMs: null,
  lastPull: null,
  opened: null,
  snapshot: null,
  importing: null,
  failures: 0,
  error: null,
};

const open = (): Feed => NEW_FEED;

export const feeds = defineTable<Feed>({
  name: 'feeds',
  key: ['warehouseId'],
  opens: {
    SYNC_REQUESTED: open,
    SNAPSHOT_OPENED: open,
    IMPORT_OPENED: open,
    SNAPSHOT_IGNORED: open,
    INVENTORY_SYNC_FAILED: open,
  },
  evolve: {
    SYNC_REQUESTED: (feed, _, { timestamp }) => ({ ...feed, requestedAtMs: timestamp }),
    SNAPSHOT_OPENED: (feed, { time, fetchedMs }) => ({
      ...feed,
      opened: { time, fetchedMs },
      importing: null,
    }),
    IMPORT_OPENED: (feed, { besidePulls }) => ({ ...feed, importing: { besidePulls } }),
    WAREHOUSE_INVENTORY_PULLED: (feed, snapshot, { timestamp }) => ({
      ...(feed.importing?.besidePulls ? feed : ended(feed, snapshot.startedAtMs, timestamp)),
      snapshot,
      importing: null,
    }),
    SNAPSHOT_IGNORED: (feed, { startedAtMs }, { timestamp }) => ended(feed, startedAtMs, timestamp),
    INVENTORY_SYNC_FAILED: (feed, { startedAtMs, error }, { timestamp }) => ({
      ...ended(feed, startedAtMs, timestamp),
      failures: feed.failures + 1,
      error,
    }),
  },
});

/** A pull meets only the requests that came before it began. */
function ended(feed: Feed, startedAtMs: number, endedAtMs: number): Feed {
  const requestedAtMs = (feed.requestedAtMs ?? 0) > startedAtMs ? feed.requestedAtMs : null;
  return { ...feed, requestedAtMs, lastPull: { startedAtMs, endedAtMs }, failures: 0, error: null };
}
