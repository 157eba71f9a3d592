import { event, type OrderLine, type Payload, type Pick } from '@holdfast/contracts';
import type { StockRefusal, WantedLine } from '@holdfast/contracts';
import { existing, type Draft } from '@holdfast/runtime/rules';
import { endHold, liveHold } from '../holds/end-hold.ts';
import { byProduct } from '../holds/holds.ts';
import { endClaim, liveClaims } from '../sellers/claim-holds.ts';
import { currentShelves, loadTogether } from '../stock/current-shelves.ts';
import { honourLine, pickLine, type Picked } from '../stock/picking.ts';
import { isSameBatch, summed } from '../stock/picks.ts';
import type { Shelves } from '../stock/shelves.ts';
import { stock } from '../stock/stock.ts';

/** A refusal leaves the hold and the claims as they were. */
export function commitCart(
  draft: Draft,
  { cartId, orderId, extras = [], claims }: Payload<'CHECKOUT_REQUESTED'>,
): void {
  loadTogether(draft, extras);
  const hold = liveHold(draft, cartId);
  const { claimIds = [], withHold = true } = claims ?? {};
  const claimed = liveClaims(draft, claimIds);
  if ((withHold && !hold) || claimed.length < claimIds.length) {
    return refuse(draft, orderId, { reason: 'holdExpired' });
  }
  const lines = [...(hold && withHold ? hold.lines : []), ...claimed.flatMap((each) => each.lines)];
  const items = pickAll(draft, [...byProduct(lines).values()], honourLine);
  if (!Array.isArray(items)) return refuse(draft, orderId, items);
  if (hold) endHold(draft, hold, 'ordered');
  for (const claim of claimed) endClaim(draft, claim, 'ordered');
  commit(draft, orderId, items, extras);
}

export function commitDirectOrder(
  draft: Draft,
  { orderId, lines, extras = [] }: Payload<'DIRECT_ORDER_REQUESTED'>,
): void {
  loadTogether(draft, extras);
  const items = pickAll(draft, lines, pickLine);
  if (Array.isArray(items)) commit(draft, orderId, items, extras);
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

/** Extras come out of what is available after the lines. One that is short holds up no order. */
function commit(draft: Draft, orderId: string, lines: OrderLine[], extras: WantedLine[]): void {
  const items = new Map(lines.map((line) => [line.productId, line]));
  for (const line of lines) commitPicks(draft, orderId, line.productId, picksOf(line));
  const omitted: string[] = [];
  for (const extra of extras) {
    const { productId } = extra;
    const picked = pickLine(currentShelves(draft, productId), extra);
    if ('refusal' in picked || draft.get(stock, productId)?.listing) {
      omitted.push(productId);
      continue;
    }
    commitPicks(draft, orderId, productId, picked.picks);
    const bought = items.get(productId);
    const quantity = extra.quantity + (bought?.quantity ?? 0);
    const picks = summed([...(bought?.batches ?? []), ...picked.picks]);
    items.set(productId, orderLineOf(draft, { productId, quantity }, picks));
  }
  const lacking = omitted.length > 0 && { omitted };
  draft.record(event('ORDER_COMMITTED', { orderId, items: [...items.values()], ...lacking }));
}

function picksOf({ batches }: OrderLine): Pick[] {
  return batches.map(({ itemId, ...pick }) => pick);
}

function commitPicks(draft: Draft, orderId: string, productId: string, picks: Pick[]): void {
  draft.record(event('STOCK_COMMITTED', { productId, orderId, picks }));
}

function refuse(draft: Draft, orderId: string, refusal: StockRefusal): void {
  draft.record(event('COMMITMENT_REFUSED', { orderId, refusal }));
}
