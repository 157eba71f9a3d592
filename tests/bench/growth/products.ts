import type { Comparison } from './comparison.ts';
import { costOf } from './cost.ts';
import { productId, stockOf, type GrowingShop } from './growing-shop.ts';
import { addCost, startCost } from './measures.ts';

/** A prime, so that stepping by it visits every product, in no order that a cache could use. */
const STRIDE = 7919;

/** In a shop that has one product so far. */
export async function measureProducts(
  shop: GrowingShop,
  { size, roundSize }: { size: number; roundSize: number },
  results: Comparison,
) {
  shop.warehouse.books.setStock(stockOf(size));
  results.note('first pull, for each product', size, await costOf(size, () => shop.sync()));
  await shop.ask(`/v1/admin/stock/${productId(size - 1)}`);
  results.note('unchanged pull, for each product', size, await costOf(size, () => shop.sync()));
  results.note('add, one hot product', size, await addCost(shop, roundSize));
  let index = 0;
  const anyProduct = () => productId((index = (index + STRIDE) % size));
  results.note('add, each of another product', size, await addCost(shop, roundSize, anyProduct));
  results.note('start', size, await startCost(shop));
}
