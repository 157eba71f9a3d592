import { toIsoTime, type Buyer, type CartView, type Settings } from '@holdfast/contracts';
import type { Reader, View } from '@holdfast/runtime/rules';
import { products } from '../catalog/products.ts';
import { basketOf, priceBasket, type Overrides } from '../quotes/quote.ts';
import { billedLines } from '../sellers/claims.ts';
import { asOf, carts } from './carts.ts';
import { choicesOf } from './choices.ts';
import { notesOf } from './notes.ts';

type Label = Pick<CartView['items'][number], 'sku' | 'name'>;

export function showCart(
  reader: Reader,
  buyer: Buyer,
  settings: Settings,
  overrides?: Overrides,
): Promise<CartView> {
  return reader.read((view) => cartView(view, buyer, settings, overrides));
}

export function cartView(
  view: View,
  buyer: Buyer,
  settings: Settings,
  overrides?: Overrides,
): CartView {
  const stored = view.get(carts, buyer.owner);
  const cart = stored && asOf(stored, view.nowMs);
  const { notes = null, metadata = {} } = notesOf(view, cart);
  const [held, choices] = [billedLines(view, cart), choicesOf(cart)];
  const displaced = cart?.claims ? cart.items.filter((line) => !held.includes(line)) : [];
  const expiredItems = [...(cart?.expiredItems ?? []), ...displaced].map(
    ({ productId, quantity }) => ({
      productId,
      ...labelOf(view, productId),
      quantity,
    }),
  );
  const basket = basketOf(view, buyer, held, choices.coupons);
  const { promoted, quote } = priceBasket(view, basket, choices, settings, overrides);
  const { lines, ...bill } = quote;
  return {
    id: cart?.cartId ?? null,
    status: cart?.idle?.isAbandoned ? 'abandoned' : 'active',
    orderId: null,
    items: lines.map((line, index) => {
      const { sku, name } = labelOf(view, line.productId);
      const { picks = [], claimId, expiresAtMs } = held[index] ?? {};
      const claim = expiresAtMs !== undefined && { claimId, expiresAt: toIsoTime(expiresAtMs) };
      return { ...line, sku, name, batches: picks, ...claim };
    }),
    expiredItems,
    expiresAt: toIsoTime(cart?.expiresAtMs ?? null),
    ...bill,
    messages: promoted.messages,
    notes,
    metadata,
  };
}

function labelOf(view: View, productId: string): Label {
  const { sku = productId, name = productId } = view.get(products, productId) ?? {};
  return { sku, name };
}
