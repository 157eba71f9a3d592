import { event, type Payload } from '@holdfast/contracts';
import { defineTable, type Capability } from '@holdfast/runtime/rules';
import { indexedWords, toVector } from '../words/lexemes.ts';
import { learn } from '../words/vocabulary.ts';

export const categories = defineTable<Payload<'CATEGORY_INDEXED'>>({
  name: 'categories',
  key: ['categoryId'],
  opens: { CATEGORY_INDEXED: (entry) => entry },
  evolve: { CATEGORY_INDEXED: (_, entry) => entry, CATEGORY_UNINDEXED: () => undefined },
  columns: { words: ({ name }) => toVector({ A: indexedWords(name) }) },
});

export const locations = defineTable<Payload<'LOCATION_INDEXED'>>({
  name: 'locations',
  key: ['locationId'],
  opens: { LOCATION_INDEXED: (entry) => entry },
  evolve: { LOCATION_INDEXED: (_, entry) => entry, LOCATION_UNINDEXED: () => undefined },
});

export const followTaxonomy: Capability = {
  tables: [categories, locations],
  reactions: {
    CATEGORY_SAVED(draft, { categoryId, name }) {
      if (draft.get(categories, categoryId)?.name === name) return;
      learn(draft, indexedWords(name));
      draft.record(event('CATEGORY_INDEXED', { categoryId, name }));
    },
    CATEGORY_DELETED(draft, { categoryId }) {
      if (!draft.get(categories, categoryId)) return;
      draft.record(event('CATEGORY_UNINDEXED', { categoryId }));
    },
    LOCATION_SAVED(draft, { locationId, district, city, country }) {
      const name = [district, city, country].filter(Boolean).join(', ');
      if (draft.get(locations, locationId)?.name === name) return;
      draft.record(event('LOCATION_INDEXED', { locationId, name }));
    },
    LOCATION_DELETED(draft, { locationId }) {
      if (!draft.get(locations, locationId)) return;
      draft.record(event('LOCATION_UNINDEXED', { locationId }));
    },
  },
};
