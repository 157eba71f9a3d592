import { event, type Payload } from '@holdfast/contracts';
import { rowId, type Draft } from '@holdfast/runtime/rules';
import { loadTogether } from '../stock/current-shelves.ts';
import { committedLines } from './committed-lines.ts';

/** No warehouse has heard of the order, so all that it still has committed is free at once. */
export function withdrawOrder(
  draft: Draft,
  { orderId, productIds }: Payload<'ORDER_WITHDRAWN'>,
): void {
  const lines = productIds.flatMap((id) => draft.get(committedLines, rowId(id, orderId)) ?? []);
  loadTogether(draft, lines);
  for (const { productId, picks } of lines) {
    const undated = { productId, orderId, picks, departureId: null };
    draft.record(event('STOCK_UNCOMMITTED', { ...undated, reason: 'cancelled' }));
  }
}
