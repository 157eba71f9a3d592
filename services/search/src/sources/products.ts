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
  },
  columns: {
    sequence: ({ sequence }) => sequence,
    words: (product) => toVector(weighted(product)),
    title_words: ({ name }) => toVector({ A: indexedWords(name) }),
    category_id: ({ category }) => category,
    price: ({ price }) => price,
  },
});

/** Commerce logs other events for the products that stand for listings, so none is here twice. */
export const followProducts: Capability = {
  tables: [products],
  reactions: {
    PRODUCT_LISTED(draft, identity) {
      const known = draft.get(products, identity.productId);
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
