import type { Moment, SnapshotTime } from '@holdfast/contracts';

/** A warehouse may give its times in whole seconds. */
const CLOCK_TOLERANCE_MS = 1000;

/** Whether a count is known to include what happened at a moment. Doubt says no. */
export function includes(count: SnapshotTime, moment: Moment): boolean {
  if (count.receivedAtMs < moment.earliestMs) return false;
  if (!count.warehouse || !moment.warehouse) return count.earliestMs >= moment.latestMs;
  const { atMs, steadySinceMs, fallbackMs } = moment.warehouse;
  // Two of our clocks judge which came first, the jump or the order, and may get it wrong. So after
  // any jump the lag is proof enough, or the order would wait for the warehouse's clock to catch up.
  const isPastLag = count.earliestMs >= Math.max(moment.latestMs, fallbackMs);
  if (count.clockWentBackAtMs > 0 && isPastLag) return true;
  if (count.clockWentBackAtMs > steadySinceMs) return false;
  // If by this count's clock it happened before it could have, the clock jumped between the two.
  const leastOffsetMs = count.warehouse.latestMs - count.latestMs;
  if (atMs - leastOffsetMs < moment.earliestMs - CLOCK_TOLERANCE_MS) {
    return count.earliestMs >= moment.latestMs;
  }
  return count.warehouse.earliestMs >= atMs;
}

/** Whether a count may include an increase. Here doubt says yes, so that none counts twice. */
export function mayInclude(count: SnapshotTime, { warehouse }: Moment): boolean {
  if (!count.warehouse || !warehouse) return true;
  if (count.clockWentBackAtMs > warehouse.steadySinceMs) return true;
  return count.warehouse.latestMs >= warehouse.atMs;
}
