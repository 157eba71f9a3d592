import { toIsoTime, type CartView, type WantedLine } from '@holdfast/contracts';
import type { Reader } from '@holdfast/runtime/rules';
import { products } from '../catalog/products.ts';
import { asOf, carts } from './carts.ts';

export async function showCart(reader: Reader, { owner }: { owner: string }): Promise<CartView> {
  const cart = await reader.get(carts, owner);
  if (!cart) return { id: null, status: 'active', items: [], expiredItems: [], expiresAt: null };
  const { cartId, items, expiredItems, expiresAtMs } = asOf(cart, reader.nowMs());
  const ids = [...items, ...expiredItems].map(({ productId }) => productId);
  const catalog = new Map((await reader.getMany(products, ids)).map((p) => [p?.productId, p]));
  const labelled = ({ productId, quantity }: WantedLine): CartView['expiredItems'][number] => {
    const { sku = productId, name = productId } = catalog.get(productId) ?? {};
    return { productId, sku, name, quantity };
  };
  return {
    id: cartId,
    status: 'active',
    items: items.map((line) => ({ ...labelled(line), batches: line.picks })),
    expiredItems: expiredItems.map(labelled),
    expiresAt: toIsoTime(expiresAtMs),
  };
}
