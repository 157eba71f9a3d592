import type { Feed } from './feeds.ts';

const FIRST_BACKOFF_MS = 500;
const MAX_BACKOFF_MS = 60_000;

export function nextPullMs(feed: Feed, syncIntervalMs: number): number {
  const { requestedAtMs, lastPull, failures } = feed;
  if (requestedAtMs !== null || !lastPull) return 0;
  if (failures === 0) return lastPull.startedAtMs + syncIntervalMs;
  const backoffMs = FIRST_BACKOFF_MS * 2 ** (failures - 1);
  return lastPull.endedAtMs + Math.min(backoffMs, MAX_BACKOFF_MS, syncIntervalMs);
}
