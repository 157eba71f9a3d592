import { WHOLE_WAREHOUSE, type BatchCount } from '@holdfast/contracts';
import type { Draft } from '@holdfast/runtime/rules';
import type { ReportedBatch, ReportedProduct } from '../snapshots/reported-stock.ts';
import { isGone, products, skus, type Count } from './counts.ts';

/** The count to log for a known product, with only the batches that differ; null if none do. */
export function recount(known: Count, reported: ReportedProduct | undefined): Count | null {
  const itemId = reported?.itemId ?? known.itemId;
  const name = reported?.name ?? known.name;
  const category = reported?.category ?? known.category;
  const batches = differences(known.batches, reported?.batches ?? []);
  const isSame = itemId === known.itemId && name === known.name && category === known.category;
  return isSame && batches.length === 0 ? null : { ...known, itemId, name, category, batches };
}

/** A product is matched by SKU across warehouses, and keeps the id first reported. */
export function firstCount(
  draft: Draft,
  warehouseId: string,
  sku: string,
  reported: ReportedProduct,
): Count {
  const itemId = reported.itemId ?? sku;
  const productId =
    draft.get(skus, sku)?.productId ??
    [itemId, sku].find((id) => !draft.get(products, id)) ??
    draft.newId();
  const { name, category } = reported;
  const batches = reported.batches.flatMap((batch) => countOf(batch, undefined) ?? []);
  return { warehouseId, productId, sku, itemId, name: name ?? sku, category, batches };
}

function differences(known: BatchCount[], reported: ReportedBatch[]): BatchCount[] {
  const unseen = new Map(known.map((batch) => [batch.batchId, batch]));
  const changed = reported.flatMap((batch) => {
    const before = unseen.get(batch.batchId);
    unseen.delete(batch.batchId);
    const now = countOf(batch, before);
    return now && (before ? !isSameCount(before, now) : !isGone(now)) ? [now] : [];
  });
  const leftOut = [...unseen.values()];
  return [...changed, ...leftOut.map((each) => ({ ...each, quantity: 0, scope: WHOLE_WAREHOUSE }))];
}

/** An unreadable row leaves its batch's quantity and its time as they were. */
function countOf(reported: ReportedBatch, before: BatchCount | undefined): BatchCount | null {
  const { batchId, quantity, expiresAtMs } = reported;
  if (quantity !== null) return { batchId, quantity, expiresAtMs, scope: WHOLE_WAREHOUSE };
  return before ? { ...before, scope: null } : null;
}

function isSameCount(one: BatchCount, other: BatchCount): boolean {
  return (
    one.quantity === other.quantity &&
    one.expiresAtMs === other.expiresAtMs &&
    one.scope === other.scope
  );
}
