import { event, type OrderLine, type Payload, type Pick } from '@holdfast/contracts';
import type { StockRefusal, WantedLine } from '@holdfast/contracts';
import { existing, type Draft } from '@holdfast/runtime/rules';
import { endHold, liveHold } from '../holds/end-hold.ts';
import { currentShelves, loadTogether } from '../stock/current-shelves.ts';
import { honourLine, pickLine, type Picked } from '../stock/picking.ts';
import { isSameBatch } from '../stock/picks.ts';
import type { Shelves } from '../stock/shelves.ts';
import { stock } from '../stock/stock.ts';

/** A refusal leaves the hold as it was. */
export function commitCart(draft: Draft, { cartId, orderId }: Payload<'CHECKOUT_REQUESTED'>): void {
  const hold = liveHold(draft, cartId);
  if (!hold) return refuse(draft, orderId, { reason: 'holdExpired' });
  const items = pickAll(draft, hold.lines, honourLine);
  if (!Array.isArray(items)) return refuse(draft, orderId, items);
  endHold(draft, hold, 'ordered');
  commit(draft, orderId, items);
}

export function commitDirectOrder(
  draft: Draft,
  { orderId, lines }: Payload<'DIRECT_ORDER_REQUESTED'>,
): void {
  const items = pickAll(draft, lines, pickLine);
  if (Array.isArray(items)) commit(draft, orderId, items);
  else refuse(draft, orderId, items);
}

function pickAll<Line extends WantedLine>(
  draft: Draft,
  lines: Line[],
  pick: (shelves: Shelves, line: Line) => Picked,
): OrderLine[] | StockRefusal {
  const items: OrderLine[] = [];
  loadTogether(draft, lines);
  for (const line of lines) {
    const picked = pick(currentShelves(draft, line.productId), line);
    if ('refusal' in picked) return picked.refusal;
    items.push(orderLineOf(draft, line, picked.picks));
  }
  return items;
}

export function orderLineOf(
  draft: Draft,
  { productId, quantity }: WantedLine,
  picks: Pick[],
): OrderLine {
  const { product, batches } = existing(draft, stock, productId);
  const itemIdOf = (pick: Pick): string =>
    batches.find((batch) => isSameBatch(batch, pick))?.itemId ?? productId;
  return {
    ...product,
    quantity,
    batches: picks.map((pick) => ({ ...pick, itemId: itemIdOf(pick) })),
  };
}

function commit(draft: Draft, orderId: string, items: OrderLine[]): void {
  for (const { productId, batches } of items) {
    const picks = batches.map(({ itemId, ...pick }) => pick);
    draft.record(event('STOCK_COMMITTED', { productId, orderId, picks }));
  }
  draft.record(event('ORDER_COMMITTED', { orderId, items }));
}

function refuse(draft: Draft, orderId: string, refusal: StockRefusal): void {
  draft.record(event('COMMITMENT_REFUSED', { orderId, refusal }));
}
