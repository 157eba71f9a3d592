import { event, type Payload, type SnapshotTime } from '@holdfast/contracts';
import type { Draft } from '@holdfast/runtime/rules';
import { dropIncluded } from './drop-included.ts';
import { isSameBatch } from '../stock/picks.ts';
import { stock } from '../stock/stock.ts';
import { countedAt } from './snapshots.ts';

export function applyCount(draft: Draft, count: Payload<'PRODUCT_COUNTED'>): void {
  const { productId, sku, name, category, warehouseId, itemId } = count;
  const before = draft.get(stock, productId);
  if (before?.listing) return;
  const oldTimeOf = (batchId: string | null): SnapshotTime | null => {
    const batch = before?.batches.find((each) => isSameBatch(each, { warehouseId, batchId }));
    return batch ? countedAt(draft, batch) : null;
  };
  const batches = count.batches.map((batch) => ({
    ...batch,
    time: batch.scope === null ? oldTimeOf(batch.batchId) : count.time,
  }));
  if (before?.product.name !== name || before.product.category !== category) {
    draft.record(event('PRODUCT_REPORTED', { productId, sku, name, category }));
  }
  draft.record(event('STOCK_COUNTED', { productId, warehouseId, itemId, batches }));
  dropIncluded(draft, productId);
}

export function applySnapshot(
  draft: Draft,
  { warehouseId, scope, time }: Payload<'WAREHOUSE_INVENTORY_PULLED'>,
): void {
  draft.record(event('SNAPSHOT_APPLIED', { warehouseId, scope, time }));
}
