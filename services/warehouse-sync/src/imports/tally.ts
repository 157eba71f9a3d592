import { toIsoTime, type BatchCount, type ImportResult } from '@holdfast/contracts';

const MAX_CHANGES_SHOWN = 100;

export type Tally = Pick<
  ImportResult,
  'newProductCount' | 'changeCount' | 'emptiedCount' | 'changes'
>;

export function emptyTally(): Tally {
  return { newProductCount: 0, changeCount: 0, emptiedCount: 0, changes: [] };
}

/** Notes what a merchant would call a change. A batch that only joins another scope is none. */
export function addToTally(
  tally: Tally,
  { sku, before, batches }: { sku: string; before: BatchCount[] | null; batches: BatchCount[] },
): void {
  if (!before) tally.newProductCount += 1;
  for (const { batchId, quantity: to, expiresAtMs } of batches) {
    const old = before?.find((batch) => batch.batchId === batchId);
    if (old ? old.quantity === to && old.expiresAtMs === expiresAtMs : before && to === 0) continue;
    const from = old?.quantity ?? null;
    if (from && to === 0) tally.emptiedCount += 1;
    if (tally.changeCount++ >= MAX_CHANGES_SHOWN) continue;
    tally.changes.push({ sku, batchId, from, to, expiresAt: toIsoTime(expiresAtMs) });
  }
}
