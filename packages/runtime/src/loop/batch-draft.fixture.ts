import { event, type NewEvent } from '@holdfast/contracts';
import { defineTable } from '../declaration/table.ts';
import { BatchDraft, type Basis } from './batch-draft.ts';

/** Counts the syncs asked of each warehouse, until one fails. */
export const tallies = defineTable<number>({
  name: 'tallies',
  key: ['warehouseId'],
  opens: { SYNC_REQUESTED: () => 0 },
  evolve: { SYNC_REQUESTED: (count) => count + 1, INVENTORY_SYNC_FAILED: () => undefined },
});

export function tallied(warehouseId: string): NewEvent {
  return event('SYNC_REQUESTED', { warehouseId });
}

export function dropped(warehouseId: string): NewEvent {
  return event('INVENTORY_SYNC_FAILED', { warehouseId, startedAtMs: 0, error: 'down' });
}

/** A draft on a log of 10 events, in which the warehouse `stored` has a tally of 5. */
export function newDraft(basis: Partial<Basis> = {}): BatchDraft {
  let idCount = 0;
  return new BatchDraft({
    service: { name: 'warehouse-sync', tables: [tallies] },
    position: 10,
    marks: {},
    nowMs: 1000,
    newId: () => `id-${++idCount}`,
    read: (table, id) => (table === tallies && id === 'stored' ? 5 : undefined),
    ...basis,
  });
}
