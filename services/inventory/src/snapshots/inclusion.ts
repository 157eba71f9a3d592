import type { Moment, SnapshotTime } from '@holdfast/contracts';

/** Whether a count is known to include what happened at a moment. Doubt says no. */
export function includes(count: SnapshotTime, moment: Moment): boolean {
  if (count.receivedAtMs < moment.earliestMs) return false;
  if (!count.warehouse || !moment.warehouse) return count.earliestMs >= moment.latestMs;
  const { atMs, steadySinceMs, fallbackMs } = moment.warehouse;
  if (count.clockWentBackAtMs > steadySinceMs) {
    return count.earliestMs >= Math.max(moment.latestMs, fallbackMs);
  }
  return count.warehouse.earliestMs >= atMs;
}
