import { event, type CheckoutOptions, type Input, type Payload } from '@holdfast/contracts';
import type { PersonalData, Problem } from '@holdfast/contracts';
import { existing, personalData, type Decision, type Draft } from '@holdfast/runtime/rules';
import { asOf, carts } from '../carts/carts.ts';
import { HOLD_EXPIRED, problemOf } from '../carts/stock-refusals.ts';
import { pastMaxPerCart } from '../catalog/max-per-cart.ts';
import { priceOf } from '../catalog/products.ts';
import { wantedLines } from '../catalog/wanted-lines.ts';
import { orders } from './orders.ts';

const CART_EMPTY: Problem = { code: 'CART_EMPTY', detail: 'The cart has nothing to check out.' };

/** Both commands result in the order's id. */
export function purchaseCart(
  draft: Draft,
  { owner, options }: Input<'PURCHASE_CART'>,
  ticket: string,
): Decision<string> {
  const cart = draft.get(carts, owner);
  if (!cart) return { problem: CART_EMPTY };
  if (cart.request) return { waitFor: cart.request.ticket };
  const { cartId, items, expiredItems } = asOf(cart, draft.nowMs);
  if (items.length === 0) return { problem: expiredItems.length > 0 ? HOLD_EXPIRED : CART_EMPTY };
  const order = { orderId: draft.newId(), owner, ticket, onShortage: options.onShortage };
  draft.record({
    ...event('CHECKOUT_REQUESTED', { ...order, cartId }),
    ...personalPart(order, options),
  });
  return { deferred: true };
}

export function placeOrder(
  draft: Draft,
  { owner, items, options }: Input<'PLACE_ORDER'>,
  ticket: string,
): Decision<string> {
  const lines = wantedLines(draft, items);
  if (!Array.isArray(lines)) return { problem: lines };
  const problem = pastMaxPerCart(draft, lines);
  if (problem) return { problem };
  const order = { orderId: draft.newId(), owner, ticket, onShortage: options.onShortage };
  draft.record({
    ...event('DIRECT_ORDER_REQUESTED', { ...order, lines }),
    ...personalPart(order, options),
  });
  return { deferred: true };
}

/** Once stock is committed the order is placed: nothing can refuse it any more. */
export function onCommitted(draft: Draft, { orderId, items }: Payload<'ORDER_COMMITTED'>): void {
  const { owner, cartId, ticket, onShortage } = existing(draft, orders, orderId);
  const personal = draft.get(personalData, orderId);
  const priced = items.map((line) => ({ ...line, unitPrice: priceOf(draft, line.productId) }));
  draft.record(event('ORDER_PLACED', { orderId, owner, cartId, onShortage, items: priced }), {
    ...event('ORDER_RELEASED', { orderId, owner, placedAtMs: draft.nowMs, items }),
    ...(personal && { personal }),
  });
  draft.settle(ticket, { result: orderId });
}

export function onRefused(draft: Draft, { orderId, refusal }: Payload<'COMMITMENT_REFUSED'>): void {
  const { owner, cartId, ticket } = existing(draft, orders, orderId);
  draft.record(event('ORDER_REFUSED', { orderId, owner }));
  if (cartId !== null) draft.record(event('CART_REQUEST_CLOSED', { cartId, owner }));
  draft.forgetPersonalData(orderId);
  draft.settle(ticket, { problem: problemOf(refusal) });
}

function personalPart(
  { orderId, owner }: { orderId: string; owner: string },
  { shippingAddress, notes }: CheckoutOptions,
): { personal?: PersonalData } {
  if (shippingAddress === undefined && notes === undefined) return {};
  return { personal: { id: orderId, owner, details: { shippingAddress, notes } } };
}
