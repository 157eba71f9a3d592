import { event, type ProductIdentity } from '@holdfast/contracts';
import { defineTable, type Draft } from '@holdfast/runtime/rules';

export const products = defineTable<ProductIdentity>({
  name: 'products',
  key: ['productId'],
  opens: { PRODUCT_LISTED: (product) => product },
  evolve: { PRODUCT_LISTED: (_, product) => product },
});

export const skus = defineTable<{ productId: string }>({
  name: 'skus',
  key: ['sku'],
  opens: { PRODUCT_LISTED: ({ productId }) => ({ productId }) },
});

export function listProduct(draft: Draft, product: ProductIdentity): void {
  draft.record(event('PRODUCT_LISTED', product));
}

/** An id wins over a SKU. */
export function productIdOf(draft: Draft, idOrSku: string): string | undefined {
  return (draft.get(products, idOrSku) ?? draft.get(skus, idOrSku))?.productId;
}
