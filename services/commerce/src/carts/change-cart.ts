import { event, unknownProduct } from '@holdfast/contracts';
import type { Input, Problem, WantedLine } from '@holdfast/contracts';
import type { Decision, Draft } from '@holdfast/runtime/rules';
import { pastMaxPerCart } from '../catalog/max-per-cart.ts';
import { productIdOf } from '../catalog/products.ts';
import { pastLimits, resized, summed, wantedLines } from '../catalog/wanted-lines.ts';
import { moveCredit } from '../credit/ledger.ts';
import { asOf, carts, productsIn, type Cart } from './carts.ts';

export const DONE = { result: null };
const DEFERRED = { deferred: true } as const;

type CartDecision = Decision<null>;
type Asker = { owner: string; ticket: string };

export function addToCart(
  draft: Draft,
  { owner, items }: Input<'ADD_TO_CART'>,
  ticket: string,
): CartDecision {
  const cart = draft.get(carts, owner);
  if (cart?.request) return { waitFor: cart.request.ticket };
  const lines = wantedLines(draft, items);
  if (!Array.isArray(lines)) return { problem: lines };
  const held = productsIn(cart ? asOf(cart, draft.nowMs).items : []);
  const repeated = lines.find(({ productId }) => held.has(productId));
  if (repeated) return { problem: alreadyInCart(repeated) };
  return requestHold(draft, { owner, ticket }, cart, lines);
}

export function setCartItem(
  draft: Draft,
  input: Input<'SET_CART_ITEM'>,
  ticket: string,
): CartDecision {
  const { owner, quantity } = input;
  if (quantity === 0) return removeFromCart(draft, input, ticket);
  const cart = draft.get(carts, owner);
  if (cart?.request) return { waitFor: cart.request.ticket };
  const productId = productIdOf(draft, input.productId);
  if (productId === undefined) return { problem: unknownProduct(input.productId) };
  const before = allLines(cart).find((line) => line.productId === productId);
  const line = before ? resized(before, quantity) : { productId, quantity };
  return requestHold(draft, { owner, ticket }, cart, [line]);
}

/** Removing what is not there changes nothing, so it is safe to repeat. */
export function removeFromCart(
  draft: Draft,
  { owner, productId: name }: Input<'REMOVE_FROM_CART'>,
  ticket: string,
): CartDecision {
  const cart = draft.get(carts, owner);
  if (cart?.request) return { waitFor: cart.request.ticket };
  const only = name === null ? null : productIdOf(draft, name);
  if (only === undefined) return { problem: unknownProduct(name ?? '') };
  if (!cart) return DONE;
  const { cartId, expiresAtMs } = cart;
  const isMeant = ({ productId }: WantedLine): boolean => only === null || productId === only;
  for (const { productId } of cart.expiredItems.filter(isMeant)) {
    draft.record(event('CART_ITEM_REMOVED', { cartId, owner, productId, expiresAtMs }));
  }
  const lines = cart.items.filter(isMeant).map(({ productId }) => ({ productId, quantity: 0 }));
  return lines.length > 0 ? requestHold(draft, { owner, ticket }, cart, lines) : DONE;
}

export function restoreCart(
  draft: Draft,
  { owner }: Input<'RESTORE_CART'>,
  ticket: string,
): CartDecision {
  const cart = draft.get(carts, owner);
  if (cart?.request) return { waitFor: cart.request.ticket };
  const lines = cart ? asOf(cart, draft.nowMs).expiredItems : [];
  return lines.length > 0 ? requestHold(draft, { owner, ticket }, cart, lines) : DONE;
}

export function mergeCarts(
  draft: Draft,
  { owner, guest }: Input<'MERGE_CARTS'>,
  ticket: string,
): CartDecision {
  const [cart, guests] = [draft.get(carts, owner), draft.get(carts, guest)];
  const inFlight = cart?.request ?? guests?.request;
  if (inFlight) return { waitFor: inFlight.ticket };
  if (guest === owner) return DONE;
  const problem =
    pastLimits(summed([...allLines(cart), ...allLines(guests)])) ??
    pastMaxPerCart(draft, mergedLines(cart, guests, draft.nowMs));
  if (problem) return { problem };
  moveCredit(draft, guest, owner);
  if (!guests) return DONE;
  const from = { cartId: guests.cartId, owner: guest };
  draft.record(
    event('HANDOVER_REQUESTED', { ...from, ticket }),
    event('MERGE_REQUESTED', { cartId: cart?.cartId ?? draft.newId(), owner, ticket, from }),
  );
  return DEFERRED;
}

function requestHold(
  draft: Draft,
  { owner, ticket }: Asker,
  cart: Cart | undefined,
  lines: WantedLine[],
): CartDecision {
  const changed = productsIn(lines);
  const kept = allLines(cart).filter(({ productId }) => !changed.has(productId));
  const problem = pastLimits([...kept, ...lines]) ?? pastMaxPerCart(draft, lines);
  if (problem) return { problem };
  const cartId = cart?.cartId ?? draft.newId();
  draft.record(event('HOLD_REQUESTED', { cartId, owner, ticket, lines }));
  return DEFERRED;
}

/** The held lines that a merge would change. Expired ones are checked when they are restored. */
function mergedLines(
  cart: Cart | undefined,
  guests: Cart | undefined,
  nowMs: number,
): WantedLine[] {
  const moved = guests ? asOf(guests, nowMs).items : [];
  const changed = productsIn(moved);
  const own = cart ? asOf(cart, nowMs).items : [];
  return summed([...own.filter(({ productId }) => changed.has(productId)), ...moved]);
}

function allLines(cart: Cart | undefined): WantedLine[] {
  return cart ? [...cart.items, ...cart.expiredItems] : [];
}

function alreadyInCart({ productId }: WantedLine): Problem {
  const detail = `${JSON.stringify(productId)} is in the cart already. Set its quantity with PUT.`;
  return { code: 'ALREADY_IN_CART', detail, productId };
}
