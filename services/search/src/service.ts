import type { Settings } from '@holdfast/contracts';
import { combined, type Service } from '@holdfast/runtime/rules';
import { search } from './finding/search.ts';
import { followListings } from './sources/listings.ts';
import { followProducts } from './sources/products.ts';
import { followTaxonomy } from './sources/taxonomy.ts';
import { vocabulary } from './words/vocabulary.ts';

export function createService({ currency }: Pick<Settings, 'currency'>): Service {
  return {
    name: 'search',
    unhurried: true,
    ...combined(followProducts, followListings, followTaxonomy, {
      tables: [vocabulary],
      queries: { SEARCH: (reader, request) => search(reader, request, currency) },
    }),
  };
}
