import { event, type Payload } from '@holdfast/contracts';
import { existing, type Draft } from '@holdfast/runtime/rules';
import { carts, productsIn } from './carts.ts';
import { DONE } from './change-cart.ts';
import { inheritChoices } from './choices.ts';
import { inheritNotes } from './notes.ts';
import { problemOf } from './stock-refusals.ts';

export function onHoldGranted(draft: Draft, granted: Payload<'HOLD_GRANTED'>): void {
  const { cartId, owner, ticket, lines, expiresAtMs } = granted;
  const { items, request } = existing(draft, carts, owner);
  const held = productsIn(items);
  for (const line of lines) {
    const { productId, quantity } = line;
    const type = held.has(productId) ? 'CART_ITEM_CHANGED' : 'CART_ITEM_ADDED';
    if (quantity > 0) draft.record(event(type, { cartId, owner, ...line, expiresAtMs }));
    else draft.record(event('CART_ITEM_REMOVED', { cartId, owner, productId, expiresAtMs }));
  }
  if (request?.guest !== undefined) takeOver(draft, owner, request.guest);
  if (lines.length === 0) draft.record(event('CART_REQUEST_CLOSED', { cartId, owner }));
  draft.settle(ticket, DONE);
}

export function onHoldRefused(draft: Draft, refused: Payload<'HOLD_REFUSED'>): void {
  const { cartId, owner, ticket, refusal } = refused;
  draft.record(event('CART_REQUEST_CLOSED', { cartId, owner }));
  draft.settle(ticket, { problem: problemOf(refusal) });
}

/** A hold that was merged or ordered is followed by the event that says where it went. */
export function onHoldEnded(draft: Draft, { cartId, owner, reason }: Payload<'HOLD_ENDED'>): void {
  if (reason !== 'expired') return;
  for (const { picks, ...line } of existing(draft, carts, owner).items) {
    draft.record(event('CART_ITEM_EXPIRED', { cartId, owner, ...line }));
  }
}

function takeOver(draft: Draft, owner: string, guest: string): void {
  const [cart, guests] = [existing(draft, carts, owner), existing(draft, carts, guest)];
  const held = productsIn(cart.items);
  const lines = guests.expiredItems.filter(({ productId }) => !held.has(productId));
  if (lines.length > 0) {
    draft.record(event('EXPIRED_ITEMS_INHERITED', { cartId: cart.cartId, owner, lines }));
  }
  inheritChoices(draft, cart, guests);
  inheritNotes(draft, cart, guests);
  const from = { cartId: guests.cartId, owner: guest };
  for (const { productId } of guests.items) {
    draft.record(event('CART_ITEM_REMOVED', { ...from, productId, expiresAtMs: null }));
  }
  draft.record(event('CART_HANDED_OVER', { ...from, toCartId: cart.cartId }));
}
