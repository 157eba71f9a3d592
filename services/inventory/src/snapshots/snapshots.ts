import type { SnapshotTime } from '@holdfast/contracts';
import { defineTable, rowId, type Draft } from '@holdfast/runtime/rules';
import type { Batch } from '../stock/batch.ts';

/** The latest snapshot of each scope. It dates all the batches that it found unchanged at once. */
export const snapshots = defineTable<SnapshotTime>({
  name: 'snapshots',
  key: ['warehouseId', 'scope'],
  opens: { SNAPSHOT_APPLIED: ({ time }) => time },
  evolve: { SNAPSHOT_APPLIED: (_, { time }) => time },
});

export function countedAt(rows: Pick<Draft, 'get'>, batch: Batch): SnapshotTime | null {
  const { warehouseId, scope, time } = batch;
  const latest = scope === null ? undefined : rows.get(snapshots, rowId(warehouseId, scope));
  return latest && (!time || latest.receivedAtMs >= time.receivedAtMs) ? latest : time;
}
