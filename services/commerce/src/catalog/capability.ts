import type { Capability } from '@holdfast/runtime/rules';
import { changeProduct } from './change-product.ts';
import { barcodes, listProduct, products, skus } from './products.ts';
import { findProducts, listProducts, showManaged } from './queries.ts';

export const catalog: Capability = {
  tables: [products, skus, barcodes],
  commands: { CHANGE_PRODUCT: { decide: changeProduct, present: showManaged } },
  reactions: { PRODUCT_REPORTED: listProduct },
  queries: {
    FIND_PRODUCTS: (reader, { productIds }) => findProducts(reader, productIds),
    LIST_PRODUCTS: listProducts,
  },
};
