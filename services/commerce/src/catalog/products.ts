import { event, LIMITS, type ProductIdentity, type ProductTerms } from '@holdfast/contracts';
import { defineTable, type Draft, type View } from '@holdfast/runtime/rules';

export interface CatalogProduct extends ProductIdentity, ProductTerms {
  stakePercentage: number | null;
  /** Only for a seller's. It has no category, so it is never a substitute. */
  listing?: { seller: string; isActive: boolean; isFixed: boolean };
}

export interface Alias {
  productId: string;
}

export const NO_TERMS: ProductTerms = {
  price: null,
  vatRate: null,
  barcode: null,
  maxPerCart: null,
  brand: null,
  productGroup: null,
  vendor: null,
  imageUrl: null,
  weightGrams: null,
  dimensions: null,
};
const RANK_DIGITS = String(LIMITS.price + 1).length;

export const products = defineTable<CatalogProduct>({
  name: 'products',
  key: ['productId'],
  opens: {
    PRODUCT_LISTED: (identity) => ({ ...identity, ...NO_TERMS, stakePercentage: null }),
    LISTING_CATALOGUED: ({ productId, name }) => ({
      productId,
      sku: productId,
      name,
      category: null,
      ...NO_TERMS,
      stakePercentage: null,
    }),
  },
  evolve: {
    PRODUCT_LISTED: (product, identity) => ({ ...product, ...identity }),
    LISTING_CATALOGUED: (product, { productId, name, price, ...listing }) => ({
      ...product,
      name,
      price,
      listing,
    }),
    PRODUCT_TERMS_SET: (product, terms) => ({ ...product, ...terms }),
    PRODUCT_STAKE_SET: (product, { stakePercentage }) => ({ ...product, stakePercentage }),
  },
  columns: {
    category: ({ category }) => category,
    priced: ({ price }) => price !== null,
    price_rank: priceRank,
    is_listing: ({ listing }) => listing !== undefined,
  },
});

export const skus = defineTable<Alias>({
  name: 'skus',
  key: ['sku'],
  opens: { PRODUCT_LISTED: ({ productId }) => ({ productId }) },
});

export const barcodes = defineTable<Alias>({
  name: 'barcodes',
  key: ['barcode'],
  opens: { BARCODE_ASSIGNED: ({ productId }) => ({ productId }) },
  evolve: { BARCODE_WITHDRAWN: () => undefined },
});

export function listProduct(draft: Draft, product: ProductIdentity): void {
  draft.record(event('PRODUCT_LISTED', product));
}

/** An id wins over a SKU, and a SKU over a barcode. */
export function productIdOf(view: View, name: string): string | undefined {
  const found = view.get(products, name) ?? view.get(skus, name) ?? view.get(barcodes, name);
  return found?.productId;
}

/** Text that sorts by price and is unique, so that pages can end among equal prices. */
export function priceRank({ price, productId }: Alias & { price: number | null }): string {
  return String(price ?? 0).padStart(RANK_DIGITS, '0') + productId;
}
