import { event, SELLERS } from '@holdfast/contracts';
import type { HeldLine, Payload, Problem, WantedLine } from '@holdfast/contracts';
import type { Draft, View } from '@holdfast/runtime/rules';
import { asOf, carts, productsIn, type Cart, type CartClaim } from '../carts/carts.ts';
import { products } from '../catalog/products.ts';

export type BilledLine = HeldLine & Partial<CartClaim>;

const ONE_UNIT = { quantity: 1, picks: [{ warehouseId: SELLERS, batchId: null, quantity: 1 }] };

export function onClaimGranted(draft: Draft, granted: Payload<'CLAIM_GRANTED'>): void {
  const { owner, listingId: productId, claimId, price, expiresAtMs } = granted;
  addClaims(draft, owner, [{ claimId, productId, price, expiresAtMs }]);
}

/** Opens a cart if there is none. */
export function addClaims(draft: Draft, owner: string, claims: readonly CartClaim[]): void {
  for (const claim of claims.filter(({ expiresAtMs }) => draft.nowMs < expiresAtMs)) {
    const cartId = draft.get(carts, owner)?.cartId ?? draft.newId();
    draft.record(event('CART_CLAIM_ADDED', { cartId, owner, ...claim }));
  }
}

export function onClaimEnded(draft: Draft, { owner, claimId }: Payload<'CLAIM_ENDED'>): void {
  const cart = draft.get(carts, owner);
  if (!cart?.claims?.some((claim) => claim.claimId === claimId)) return;
  draft.record(event('CART_CLAIM_REMOVED', { cartId: cart.cartId, owner, claimId }));
}

/**
 * What a checkout would buy. An order has one price for each product, so a claim takes the place
 * of a held line of its listing, and a second claim on that listing waits for the next checkout.
 */
export function billedLines(view: View, cart: Cart | undefined): BilledLine[] {
  if (!cart) return [];
  const { items } = asOf(cart, view.nowMs);
  return cart.claims ? [...unclaimed(view, cart, items), ...claimedLines(view, cart)] : items;
}

export function unclaimed<Line extends WantedLine>(
  view: View,
  cart: Cart | undefined,
  lines: Line[],
): Line[] {
  const claimed = productsIn(claimedLines(view, cart));
  return lines.filter(({ productId }) => !claimed.has(productId));
}

export function alreadyClaimed(
  view: View,
  cart: Cart | undefined,
  lines: WantedLine[],
): Problem | null {
  const claim = claimedLines(view, cart).find(({ productId }) =>
    lines.some((line) => line.productId === productId && line.quantity > 0),
  );
  if (!claim) return null;
  const { productId } = claim;
  const fact = `${JSON.stringify(productId)} is in the cart at an agreed price, which is for one unit`;
  return { code: 'ALREADY_IN_CART', detail: `${fact}. Check out before adding more.`, productId };
}

/** A claim on a listing that is not active cannot be bought, and must not hold up the other lines. */
function claimedLines(view: View, cart: Cart | undefined): BilledLine[] {
  const live = (cart?.claims ?? []).filter(
    ({ productId, expiresAtMs }) =>
      view.nowMs < expiresAtMs && view.get(products, productId)?.listing?.isActive,
  );
  return live
    .filter((claim) => live.find(({ productId }) => productId === claim.productId) === claim)
    .map((claim) => ({ ...claim, ...ONE_UNIT }));
}
