import { event, unknownProduct } from '@holdfast/contracts';
import type { Input, Problem, Settings, WantedLine } from '@holdfast/contracts';
import type { Decision, Draft } from '@holdfast/runtime/rules';
import { pastMaxPerCart } from '../catalog/max-per-cart.ts';
import { productIdOf } from '../catalog/products.ts';
import { pastLimits, resized, summed, wantedLines } from '../catalog/wanted-lines.ts';
import { moveCredit } from '../credit/ledger.ts';
import { tooDear } from '../pricing/price-lines.ts';
import { basketLines } from '../quotes/quote.ts';
import { alreadyClaimed, unclaimed } from '../sellers/claims.ts';
import { notForBuyer, ownListing } from '../sellers/listings.ts';
import { allLines, asOf, carts, productsIn, type Cart } from './carts.ts';
import { guestRefusal } from './guests.ts';

export const DONE = { result: null };
const DEFERRED = { deferred: true } as const;

type CartDecision = Decision<null>;
type Asker = { owner: string; ticket: string; settings: Settings };

export function addToCart(
  draft: Draft,
  { owner, items }: Input<'ADD_TO_CART'>,
  ticket: string,
  settings: Settings,
): CartDecision {
  const cart = draft.get(carts, owner);
  if (cart?.request) return { waitFor: cart.request.ticket };
  const lines = wantedLines(draft, items);
  if (!Array.isArray(lines)) return { problem: lines };
  const held = productsIn(heldLines(cart, draft.nowMs));
  const repeated = lines.find(({ productId }) => held.has(productId));
  if (repeated) return { problem: alreadyInCart(repeated) };
  return requestHold(draft, { owner, ticket, settings }, cart, lines);
}

export function setCartItem(
  draft: Draft,
  input: Input<'SET_CART_ITEM'>,
  ticket: string,
  settings: Settings,
): CartDecision {
  const { owner, quantity } = input;
  if (quantity === 0) return removeFromCart(draft, input, ticket, settings);
  const cart = draft.get(carts, owner);
  if (cart?.request) return { waitFor: cart.request.ticket };
  const productId = productIdOf(draft, input.productId);
  if (productId === undefined) return { problem: unknownProduct(input.productId) };
  const before = allLines(cart).find((line) => line.productId === productId);
  const line = before ? resized(before, quantity) : { productId, quantity };
  return requestHold(draft, { owner, ticket, settings }, cart, [line]);
}

/** Removing what is not there changes nothing, so it is safe to repeat. `kept` lines stay. */
export function removeFromCart(
  draft: Draft,
  { owner, productId: name }: Input<'REMOVE_FROM_CART'>,
  ticket: string,
  settings: Settings,
  kept: readonly string[] = [],
): CartDecision {
  const cart = draft.get(carts, owner);
  if (cart?.request) return { waitFor: cart.request.ticket };
  const only = name === null ? null : productIdOf(draft, name);
  if (only === undefined) return { problem: unknownProduct(name ?? '') };
  if (!cart) return DONE;
  const { cartId, expiresAtMs } = cart;
  const isMeant = ({ productId }: WantedLine): boolean =>
    (only === null || productId === only) && !kept.includes(productId);
  for (const { productId } of cart.expiredItems.filter(isMeant)) {
    draft.record(event('CART_ITEM_REMOVED', { cartId, owner, productId, expiresAtMs }));
  }
  const lines = cart.items.filter(isMeant).map(({ productId }) => ({ productId, quantity: 0 }));
  return lines.length > 0 ? requestHold(draft, { owner, ticket, settings }, cart, lines) : DONE;
}

export function restoreCart(
  draft: Draft,
  { owner }: Input<'RESTORE_CART'>,
  ticket: string,
  settings: Settings,
): CartDecision {
  const cart = draft.get(carts, owner);
  if (cart?.request) return { waitFor: cart.request.ticket };
  const lines = cart ? unclaimed(draft, cart, asOf(cart, draft.nowMs).expiredItems) : [];
  return lines.length > 0 ? requestHold(draft, { owner, ticket, settings }, cart, lines) : DONE;
}

export function mergeCarts(
  draft: Draft,
  { owner, guest }: Input<'MERGE_CARTS'>,
  ticket: string,
  settings: Settings,
): CartDecision {
  const [cart, guests] = [draft.get(carts, owner), draft.get(carts, guest)];
  const inFlight = cart?.request ?? guests?.request;
  if (inFlight) return { waitFor: inFlight.ticket };
  if (guest === owner) return DONE;
  const problem =
    ownListing(draft, owner, heldLines(guests, draft.nowMs)) ??
    pastLimits(summed([...allLines(cart), ...allLines(guests)])) ??
    pastMaxPerCart(draft, mergedLines(cart, guests, draft.nowMs)) ??
    tooDear(
      basketLines(draft, [...heldLines(cart, draft.nowMs), ...heldLines(guests, draft.nowMs)]),
    );
  if (problem) return { problem };
  moveCredit(draft, guest, owner);
  if (!guests) return DONE;
  const from = { cartId: guests.cartId, owner: guest };
  const cartId = cart?.cartId ?? draft.newId();
  draft.record(
    event('HANDOVER_REQUESTED', { ...from, ticket }),
    event('MERGE_REQUESTED', { cartId, owner, ticket, from, ...idleLimit(settings) }),
  );
  return DEFERRED;
}

function requestHold(
  draft: Draft,
  { owner, ticket, settings }: Asker,
  cart: Cart | undefined,
  lines: WantedLine[],
): CartDecision {
  const changed = productsIn(lines);
  const kept = allLines(cart).filter(({ productId }) => !changed.has(productId));
  const isRelease = lines.every(({ quantity }) => quantity === 0);
  const problem =
    (isRelease ? null : guestRefusal(owner, settings)) ??
    alreadyClaimed(draft, cart, lines) ??
    notForBuyer(draft, owner, lines) ??
    pastLimits([...kept, ...lines]) ??
    pastMaxPerCart(draft, lines) ??
    tooDearWith(draft, heldLines(cart, draft.nowMs), lines);
  if (problem) return { problem };
  const cartId = cart?.cartId ?? draft.newId();
  draft.record(event('HOLD_REQUESTED', { cartId, owner, ticket, lines, ...idleLimit(settings) }));
  return DEFERRED;
}

/** The held lines that a merge would change. Expired ones are checked when they are restored. */
function mergedLines(
  cart: Cart | undefined,
  guests: Cart | undefined,
  nowMs: number,
): WantedLine[] {
  const moved = heldLines(guests, nowMs);
  const changed = productsIn(moved);
  const own = heldLines(cart, nowMs);
  return summed([...own.filter(({ productId }) => changed.has(productId)), ...moved]);
}

/** A cart that a new price made too dear may still shrink. */
function tooDearWith(draft: Draft, held: WantedLine[], lines: WantedLine[]): Problem | null {
  const after = new Map(held.map((line) => [line.productId, line]));
  const grows = lines.some(
    ({ productId, quantity }) => quantity > (after.get(productId)?.quantity ?? 0),
  );
  if (!grows) return null;
  for (const line of lines) after.set(line.productId, line);
  return tooDear(basketLines(draft, [...after.values()]));
}

function heldLines(cart: Cart | undefined, nowMs: number): WantedLine[] {
  return cart ? asOf(cart, nowMs).items : [];
}

function idleLimit({ carts: { abandonedAfter } }: Settings): { abandonedAfterMs?: number } {
  return abandonedAfter === undefined ? {} : { abandonedAfterMs: abandonedAfter };
}

function alreadyInCart({ productId }: WantedLine): Problem {
  const detail = `${JSON.stringify(productId)} is in the cart already. Set its quantity with PUT.`;
  return { code: 'ALREADY_IN_CART', detail, productId };
}
