import { event, unitsIn, type Page, type Payload } from '@holdfast/contracts';
import { defineTable, existing, personalData, type Draft } from '@holdfast/runtime/rules';
import { products, type CatalogProduct } from '../catalog/products.ts';
import { settleLoss } from '../orders/close-order.ts';
import type { Order } from '../orders/order.ts';
import { orders } from '../orders/orders.ts';
import { cancelUnits, creditUnits } from './remedies.ts';
import { shortUnitsOf, type Shortage } from './shortage.ts';

/** Each try costs the buyer a round of the warehouse's allocation. */
const MAX_SUBSTITUTES = 3;

type ShortageName = Payload<'SUBSTITUTE_REFUSED'>;
export type Search = Payload<'SUBSTITUTE_SOUGHT'> & { correlationId: string };

/** The shortages that wait for a page of the catalog. */
export const searches = defineTable<Search>({
  name: 'substitute_searches',
  key: ['shortageId'],
  opens: { SUBSTITUTE_SOUGHT: (search, { correlationId }) => ({ ...search, correlationId }) },
  evolve: { SUBSTITUTE_REQUESTED: () => undefined },
});

export function seekSubstitute(draft: Draft, shortage: Shortage, cursor: string | null): void {
  const { orderId, owner, shortageId, category, unitPrice: maxPrice } = shortage;
  // An erased order has no address to send a substitute to.
  const { erased } = existing(draft, orders, orderId);
  if (erased || category === null || shortage.substitutesTried >= MAX_SUBSTITUTES) {
    return creditUnits(draft, shortage, 'noSubstitute');
  }
  const search = { orderId, owner, shortageId, category, maxPrice, cursor };
  draft.record(event('SUBSTITUTE_SOUGHT', search));
}

/** Asks inventory even if no product fits, so that every search ends in one of its two answers. */
export function requestSubstitute(draft: Draft, search: Search, page: Page<CatalogProduct>): void {
  if (draft.get(searches, search.shortageId)?.cursor !== search.cursor) return;
  const { order, shortage } = pendingShortage(draft, search);
  const { orderId, owner, shortageId, quantity } = shortage;
  const fitting = page.data.filter((product) => fits(product, order, shortage));
  const candidates = order.cancellationRequested ? [] : fitting.map(({ productId }) => productId);
  const request = { orderId, owner, shortageId, quantity, candidates };
  draft.record(event('SUBSTITUTE_REQUESTED', { ...request, nextCursor: page.nextCursor }));
}

export function onSubstituteCommitted(draft: Draft, answer: Payload<'SUBSTITUTE_COMMITTED'>): void {
  const { order, shortage } = pendingShortage(draft, answer);
  const { orderId, owner, shortageId } = shortage;
  const { item } = answer;
  const product = existing(draft, products, item.productId);
  // A cancellation, another substitute or a new price may have come while inventory was asked.
  if (order.cancellationRequested || !fits(product, order, shortage)) {
    draft.record(event('SUBSTITUTE_WITHDRAWN', { orderId, owner, shortageId, item }));
    if (order.cancellationRequested) return giveUp(draft, order, shortage);
    return seekAgain(draft, shortage, null);
  }
  const items = [{ ...item, unitPrice: product.price }];
  const placedAtMs = order.placed?.atMs ?? draft.nowMs;
  const personal = draft.get(personalData, orderId);
  draft.record({
    ...event('SHORTAGE_SUBSTITUTED', { ...shortUnitsOf(shortage), placedAtMs, items }),
    ...(personal && { personal }),
  });
}

export function onSubstituteRefused(draft: Draft, answer: ShortageName): void {
  const { order, shortage } = pendingShortage(draft, answer);
  if (order.cancellationRequested || shortage.nextCursor === null) giveUp(draft, order, shortage);
  else seekAgain(draft, shortage, shortage.nextCursor);
}

/** The search may end at once, and leave the order with nothing to send. */
function seekAgain(draft: Draft, shortage: Shortage, cursor: string | null): void {
  seekSubstitute(draft, shortage, cursor);
  settleLoss(draft, shortage.orderId, 'shortage');
}

function giveUp(draft: Draft, order: Order, shortage: Shortage): void {
  if (order.cancellationRequested) cancelUnits(draft, shortage, 'cancellationRequested');
  else creditUnits(draft, shortage, 'noSubstitute');
  settleLoss(draft, order.orderId, 'shortage');
}

/** A price cannot be compared with none, so unpriced products stand in only for each other. */
function fits(product: CatalogProduct, order: Order, shortage: Shortage): boolean {
  const { productId, category, price, maxPerCart } = product;
  const { unitPrice, quantity } = shortage;
  const isNoDearer =
    price === null || unitPrice === null ? price === unitPrice : price <= unitPrice;
  if (category !== shortage.category || !isNoDearer) return false;
  if (order.shortages.some((each) => each.productId === productId)) return false;
  if (maxPerCart === null) return true;
  const lines = [...order.items, ...order.shortages.flatMap(({ substitute }) => substitute ?? [])];
  return unitsIn(lines.filter((line) => line.productId === productId)) + quantity <= maxPerCart;
}

function pendingShortage(
  draft: Draft,
  { orderId, shortageId }: ShortageName,
): { order: Order; shortage: Shortage } {
  const order = existing(draft, orders, orderId);
  const shortage = order.shortages.find((each) => each.shortageId === shortageId);
  if (shortage?.remedy !== 'pending') {
    throw new Error(`The order ${orderId} has no pending shortage ${shortageId}.`);
  }
  return { order, shortage };
}
