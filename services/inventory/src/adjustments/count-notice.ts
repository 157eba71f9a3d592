import { event, LIMITS, type Payload } from '@holdfast/contracts';
import type { Draft } from '@holdfast/runtime/rules';
import { dropIncluded } from '../snapshots/drop-included.ts';
import { orderableOf, type Batch } from '../stock/batch.ts';
import { stock } from '../stock/stock.ts';

type Notice = Payload<'NOTICE_RECEIVED'>;
type Part = Pick<Notice, 'batchId' | 'quantityDelta'>;

/** A notice counts at once. If its snapshot came first, it is dropped in the same commit. */
export function countNotice(draft: Draft, notice: Notice): void {
  const { productId, warehouseId, noticeId, expiresAtMs, moment } = notice;
  const state = productId === null ? undefined : draft.get(stock, productId);
  if (productId === null || !state || state.listing) return;
  // No snapshot could be compared with it, so it might be counted twice. A pull was asked for.
  if (notice.quantityDelta > 0 && !moment.warehouse) return;
  const own = state.batches.filter((batch) => batch.warehouseId === warehouseId);
  const itemId = own[0]?.itemId ?? notice.itemId;
  for (const part of partsOf(notice, own)) {
    const facts = { productId, warehouseId, noticeId, itemId, expiresAtMs, moment };
    draft.record(event('NOTICE_COUNTED', { ...facts, ...part }));
  }
  dropIncluded(draft, productId);
}

/** A decrease that names no lot, in a warehouse that has lots, falls on them in the order of sale. */
function partsOf({ batchId, quantityDelta }: Notice, batches: Batch[]): Part[] {
  const isKnown = batches.some((batch) => batch.batchId === batchId);
  if (isKnown || batchId !== null || quantityDelta > 0) {
    return isKnown || batches.length < LIMITS.batchesInProduct ? [{ batchId, quantityDelta }] : [];
  }
  let left = -quantityDelta;
  return batches.flatMap((batch) => {
    const units = Math.min(left, orderableOf(batch));
    left -= units;
    return units > 0 ? [{ batchId: batch.batchId, quantityDelta: -units }] : [];
  });
}
