import { event, type CheckoutOptions, type Input } from '@holdfast/contracts';
import type { PersonalData, Problem } from '@holdfast/contracts';
import { type Decision, type Draft } from '@holdfast/runtime/rules';
import { asOf, carts } from '../carts/carts.ts';
import { HOLD_EXPIRED } from '../carts/stock-refusals.ts';
import { pastMaxPerCart } from '../catalog/max-per-cart.ts';
import { wantedLines } from '../catalog/wanted-lines.ts';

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

function personalPart(
  { orderId, owner }: { orderId: string; owner: string },
  { shippingAddress, notes }: CheckoutOptions,
): { personal?: PersonalData } {
  if (shippingAddress === undefined && notes === undefined) return {};
  return { personal: { id: orderId, owner, details: { shippingAddress, notes } } };
}
