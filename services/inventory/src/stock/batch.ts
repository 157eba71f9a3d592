import { WHOLE_WAREHOUSE, type MoveTarget, type SnapshotTime } from '@holdfast/contracts';
import type { BatchName } from './picks.ts';

/** All that Holdfast itself knows of a batch. No snapshot resets any of it. */
export const NO_TALLIES = {
  held: 0,
  committed: 0,
  damaged: 0,
  quarantined: 0,
  reserved: 0,
  /** Until a snapshot includes the write-off. */
  writtenOff: 0,
  /** The sum and the number of the notices that no snapshot includes yet. */
  noticed: 0,
  notices: 0,
};
export type Tallies = typeof NO_TALLIES;

export interface Batch extends BatchName, Tallies {
  /** The warehouse's own id for the product. */
  itemId: string;
  expiresAtMs: number | null;
  counted: number;
  /** When that count was logged. Later snapshots of its scope found the same. */
  time: SnapshotTime | null;
  scope: string | null;
}

/** A batch that no count has named: each complete snapshot so far found none of it. */
export function uncounted(name: BatchName, itemId: string, expiresAtMs: number | null): Batch {
  const { warehouseId, batchId } = name;
  const count = { counted: 0, time: null, scope: WHOLE_WAREHOUSE };
  return { warehouseId, batchId, itemId, expiresAtMs, ...count, ...NO_TALLIES };
}

export function orderableOf({ counted, noticed }: Batch): number {
  return Math.max(0, counted + noticed);
}

export function setAside({ damaged, quarantined, reserved, writtenOff }: Batch): number {
  return damaged + quarantined + reserved + writtenOff;
}

/** Expiry is no state: it is the clock's, and expired units can still be moved. */
export function unitsInState(batch: Batch, state: MoveTarget): number {
  return state === 'sellable' ? Math.max(0, orderableOf(batch) - setAside(batch)) : batch[state];
}

/** Such a batch says nothing that its absence does not. */
export function isSpent(batch: Batch): boolean {
  const { counted, held, committed, notices, scope } = batch;
  return counted + held + committed + notices + setAside(batch) === 0 && scope === WHOLE_WAREHOUSE;
}

export function earliestExpiringFirst(one: Batch, other: Batch): number {
  return (
    compare(one.expiresAtMs ?? Infinity, other.expiresAtMs ?? Infinity) ||
    compare(one.warehouseId, other.warehouseId) ||
    compare(one.batchId ?? '', other.batchId ?? '')
  );
}

function compare<Value extends string | number>(one: Value, other: Value): number {
  return Number(one > other) - Number(one < other);
}
