import type { Problem, WantedLine } from '@holdfast/contracts';
import type { View } from '@holdfast/runtime/rules';
import { products } from './products.ts';

/** Takes one line for each product, with the quantity that the cart or order would then have. */
export function pastMaxPerCart(view: View, lines: readonly WantedLine[]): Problem | null {
  for (const { productId, quantity: requested } of lines) {
    const maxPerCart = view.get(products, productId)?.maxPerCart ?? Infinity;
    if (requested <= maxPerCart) continue;
    const most = `at most ${maxPerCart} of ${JSON.stringify(productId)}`;
    const detail = `A cart or order may have ${most}, not ${requested}. Lower the quantity.`;
    return { code: 'MAX_PER_CART_EXCEEDED', detail, productId, requested, maxPerCart };
  }
  return null;
}
