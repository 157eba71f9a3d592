import { event, type Payload } from '@holdfast/contracts';
import { defineTable, type Capability, type Draft } from '@holdfast/runtime/rules';
import { indexedWords, toVector } from '../words/lexemes.ts';
import { learn } from '../words/vocabulary.ts';
import { isSame } from './is-same.ts';

type ProductEntry = Payload<'PRODUCT_INDEXED'>;

export const products = defineTable<ProductEntry & { sequence: number }>({
  name: 'products',
  key: ['productId'],
  opens: { PRODUCT_INDEXED: (entry, { position }) => ({ ...entry, sequence: position }) },
  evolve: {
    PRODUCT_INDEXED: (product, entry) => ({ ...product, ...entry }),
    PRODUCT_UNINDEXED: () => undefined,
  },
  columns: {
    sequence: ({ sequence }) => sequence,
    words: (product) => toVector(weighted(product)),
    title_words: ({ name }) => toVector({ A: indexedWords(name) }),
    category_id: ({ category }) => category,
    price: ({ price }) => price,
  },
});

const listingIds = defineTable<{ listingId: string }>({
  name: 'listing_ids',
  key: ['listingId'],
  opens: { LISTING_NOTED: ({ listingId }) => ({ listingId }) },
});

export const followProducts: Capability = {
  tables: [products, listingIds],
  reactions: {
    PRODUCT_LISTED(draft, identity) {
      const known = draft.get(products, identity.productId);
      if (draft.get(listingIds, identity.productId)) return;
      const { price = null, barcode = null, brand = null } = known ?? {};
      indexProduct(draft, { ...identity, price, barcode, brand });
    },
    PRODUCT_TERMS_SET(draft, { productId, price, barcode, brand }) {
      const known = draft.get(products, productId);
      if (!known) return;
      const { sku, name, category } = known;
      indexProduct(draft, { productId, sku, name, category, price, barcode, brand });
    },
  },
};

/** Commerce has a product for a listing that can be bought, and either log may be heard first. */
export function keepFromProducts(draft: Draft, listingId: string): void {
  const [isNoted, product] = [draft.get(listingIds, listingId), draft.get(products, listingId)];
  if (!isNoted) draft.record(event('LISTING_NOTED', { listingId }));
  if (product) draft.record(event('PRODUCT_UNINDEXED', { productId: listingId }));
}

function indexProduct(draft: Draft, entry: ProductEntry): void {
  if (isSame(draft.get(products, entry.productId), entry)) return;
  learn(draft, indexedWords([entry.name, entry.category, entry.brand].join(' ')));
  draft.record(event('PRODUCT_INDEXED', entry));
}

function weighted(product: ProductEntry): Record<'A' | 'B' | 'D', string[]> {
  return {
    A: indexedWords(product.name),
    B: indexedWords([product.category, product.brand].join(' ')),
    D: indexedWords([product.sku, product.barcode].join(' ')),
  };
}
