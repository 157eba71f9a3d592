import { event } from '@holdfast/contracts';
import type { Draft } from '@holdfast/runtime/rules';
import { allLines, type Cart } from './carts.ts';

/** It releases nothing: holds have their own deadline. */
export function abandonCart(draft: Draft, cart: Cart): void {
  const { cartId, owner, idle } = cart;
  if (!idle) return;
  const items = allLines(cart).map(({ productId, quantity }) => ({ productId, quantity }));
  draft.record(event('CART_ABANDONED', { cartId, owner, idleSinceMs: idle.sinceMs, items }));
}
