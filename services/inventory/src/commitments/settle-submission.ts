import { event, type BatchUnits, type Payload } from '@holdfast/contracts';
import { existing, type Draft } from '@holdfast/runtime/rules';
import { dropIncluded } from '../snapshots/drop-included.ts';
import { isSameBatch } from '../stock/picks.ts';
import { stock } from '../stock/stock.ts';
import { commitments } from './commitments.ts';
import { departures, uncommitted } from './departures.ts';

type Part = Payload<'COMMITMENT_PART_CLOSED'>;

/** The units stay committed until a snapshot includes them, which may have come already. */
export function dateSubmission(draft: Draft, dated: Payload<'SUBMISSION_DATED'>): void {
  const { orderId, submissionId, warehouseId } = dated;
  const all = dated.departures.flatMap(({ items }) => items);
  const isFirst = close(draft, { orderId, submissionId, warehouseId, items: all });
  for (const { items, short, moment } of dated.departures) {
    for (const { productId, batchId, quantity } of items) {
      const pick = { warehouseId, batchId, quantity };
      if (!isFirst) {
        // A shortage that is reported late takes its units off sale anew.
        const { batches } = existing(draft, stock, productId);
        if (!batches.some((batch) => isSameBatch(batch, pick))) continue;
        draft.record(event('STOCK_COMMITTED', { productId, orderId, picks: [pick] }));
      }
      const departure = { ...pick, departureId: draft.newId(), orderId, submissionId };
      draft.record(event('DEPARTURE_DATED', { productId, ...departure, short, moment }));
    }
  }
  for (const productId of productsIn(all)) dropIncluded(draft, productId);
}

/**
 * Gives back only what is still deducted. Units that a snapshot already lacks come back through a
 * later snapshot, and units that were short were never there.
 */
export function cancelSubmission(draft: Draft, cancelled: Payload<'SUBMISSION_CANCELLED'>): void {
  const { orderId, submissionId, warehouseId, items } = cancelled;
  if (close(draft, { orderId, submissionId, warehouseId, items })) {
    for (const { productId, batchId, quantity } of items) {
      const undated = { productId, orderId, picks: [{ warehouseId, batchId, quantity }] };
      draft.record(
        event('STOCK_UNCOMMITTED', { ...undated, departureId: null, reason: 'cancelled' }),
      );
    }
    return;
  }
  for (const productId of productsIn(items)) {
    for (const departure of draft.get(departures, productId)?.awaited ?? []) {
      if (departure.submissionId !== submissionId || departure.short) continue;
      draft.record(uncommitted(productId, departure, 'cancelled'));
    }
  }
}

/** Whether the submission was open until now. */
export function close(draft: Draft, part: Part): boolean {
  if (existing(draft, commitments, part.orderId).closed.includes(part.submissionId)) return false;
  draft.record(event('COMMITMENT_PART_CLOSED', part));
  return true;
}

function productsIn(items: BatchUnits[]): Set<string> {
  return new Set(items.map(({ productId }) => productId));
}
