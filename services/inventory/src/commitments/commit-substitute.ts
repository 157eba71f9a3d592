import { event, type Payload, type OrderLine, type Pick } from '@holdfast/contracts';
import type { Draft } from '@holdfast/runtime/rules';
import { currentShelves } from '../stock/current-shelves.ts';
import { pickLine } from '../stock/picking.ts';
import { orderLineOf } from './commit-order.ts';

/** Commits the first candidate that has all the units, as for any line of an order. */
export function commitSubstitute(draft: Draft, request: Payload<'SUBSTITUTE_REQUESTED'>): void {
  const { orderId, shortageId, quantity, candidates } = request;
  for (const productId of candidates) {
    const picked = pickLine(currentShelves(draft, productId), { productId, quantity });
    if ('refusal' in picked) continue;
    const item = orderLineOf(draft, { productId, quantity }, picked.picks);
    return draft.record(
      event('STOCK_COMMITTED', { productId, orderId, picks: picked.picks }),
      event('SUBSTITUTE_COMMITTED', { orderId, shortageId, item }),
    );
  }
  draft.record(event('SUBSTITUTE_REFUSED', { orderId, shortageId }));
}

/** No warehouse has heard of these units, so they are free at once. */
export function withdrawSubstitute(
  draft: Draft,
  { orderId, item }: Payload<'SUBSTITUTE_WITHDRAWN'>,
): void {
  const undated = { productId: item.productId, orderId, picks: picksOf(item), departureId: null };
  draft.record(event('STOCK_UNCOMMITTED', { ...undated, reason: 'cancelled' }));
}

function picksOf({ batches }: OrderLine): Pick[] {
  return batches.map(({ itemId, ...pick }) => pick);
}
