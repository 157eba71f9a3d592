import type { StockEntry } from '@holdfast/simulators';
import type { Shop } from '../support/index.ts';

export const DAY_MS = 86_400_000;

type Lot = Omit<StockEntry, 'id'>;

let productCount = 0;

/** Puts a new product in the warehouse and pulls it, so that tests share a shop and no stock. */
export async function stockProduct(shop: Shop, ...lots: (number | Lot)[]): Promise<string> {
  const id = `product-${++productCount}`;
  const entries = lots.map((lot) => (typeof lot === 'number' ? { quantity: lot } : lot));
  shop.warehouse.setStock(entries.map((lot) => ({ id, sku: skuOf(id), ...lot })));
  await shop.sync();
  return id;
}

export function skuOf(productId: string): string {
  return productId.replace('product', 'SKU');
}

/** What the warehouse has received of one product, order by order. */
export function warehouseOrders(shop: Shop, productId: string) {
  return shop.warehouse.books
    .orders()
    .filter(({ items }) => items.some(({ id }) => id === productId));
}
