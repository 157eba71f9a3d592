import { event, type CartChoices } from '@holdfast/contracts';
import type { Draft } from '@holdfast/runtime/rules';
import { carts, type Cart } from './carts.ts';

export const NO_CHOICES: CartChoices = { coupons: [], points: 0, storeCredit: 0 };

export function choicesOf(cart: Cart | undefined): CartChoices {
  return cart?.choices ?? NO_CHOICES;
}

/** Opens a cart if there is none. The caller first waits for the cart's request, if it has one. */
export function choose(draft: Draft, owner: string, change: Partial<CartChoices>): void {
  const cart = draft.get(carts, owner);
  const before = choicesOf(cart);
  const { coupons = before.coupons, points = before.points } = change;
  const choices = { coupons, points, storeCredit: change.storeCredit ?? before.storeCredit };
  if (JSON.stringify(choices) === JSON.stringify(before)) return;
  const cartId = cart?.cartId ?? draft.newId();
  draft.record(event('CART_CHOICES_SET', { cartId, owner, choices }));
}

/** The guest's stand where the customer made none, so a merge passes no limit on coupons. */
export function inheritChoices(draft: Draft, cart: Cart, guests: Cart): void {
  const [own, theirs] = [choicesOf(cart), choicesOf(guests)];
  choose(draft, cart.owner, {
    coupons: own.coupons.length > 0 ? own.coupons : theirs.coupons,
    points: own.points > 0 ? own.points : theirs.points,
    storeCredit: own.storeCredit > 0 ? own.storeCredit : theirs.storeCredit,
  });
}
