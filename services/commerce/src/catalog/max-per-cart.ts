import type { Problem, WantedLine } from '@holdfast/contracts';
import type { Draft } from '@holdfast/runtime/rules';
import { products } from './products.ts';

/** Takes one line for each product, with the quantity that the cart or order would then have. */
export function pastMaxPerCart(draft: Draft, lines: readonly WantedLine[]): Problem | null {
  for (const { productId, quantity: requested } of lines) {
    const maxPerCart = draft.get(products, productId)?.maxPerCart ?? Infinity;
    if (requested <= maxPerCart) continue;
    const most = `at most ${maxPerCart} of ${JSON.stringify(productId)}`;
    const detail = `A cart or order may have ${most}, not ${requested}. Lower the quantity.`;
    return { code: 'MAX_PER_CART_EXCEEDED', detail, productId, requested, maxPerCart };
  }
  return null;
}
