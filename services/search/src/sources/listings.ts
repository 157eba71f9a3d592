import { event, PAYLOADS, type ListingFacts, type Payload } from '@holdfast/contracts';
import { defineTable, type Capability, type Draft } from '@holdfast/runtime/rules';
import { categoryLexeme, indexedWords, toVector } from '../words/lexemes.ts';
import { learn } from '../words/vocabulary.ts';
import { isSame } from './is-same.ts';

type ListingEntry = Payload<'LISTING_INDEXED'>;

/** Those that are active. `sequence` is the order in which they became so. */
export const listings = defineTable<ListingEntry & { sequence: number }>({
  name: 'listings',
  key: ['listingId'],
  opens: { LISTING_INDEXED: (entry, { position }) => ({ ...entry, sequence: position }) },
  evolve: {
    LISTING_INDEXED: (listing, entry) => ({ ...listing, ...entry }),
    LISTING_UNINDEXED: () => undefined,
  },
  columns: {
    sequence: ({ sequence }) => sequence,
    words: (listing) =>
      toVector({
        A: indexedWords(listing.title),
        B: [listing.categoryId, listing.subcategoryId]
          .filter((id) => id !== null)
          .map(categoryLexeme),
        D: detailWords(listing),
      }),
    title_words: ({ title }) => toVector({ A: indexedWords(title) }),
    category_id: ({ categoryId }) => categoryId,
    subcategory_id: ({ subcategoryId }) => subcategoryId,
    location_id: ({ locationId }) => locationId,
    seller_id: ({ owner }) => owner,
    condition: ({ condition }) => condition,
    format: ({ format }) => format,
    listing_type: ({ listingType }) => listingType,
    price: ({ price }) => price,
    premium_level: ({ premium }) => premium?.level ?? null,
    premium_until_ms: ({ premium }) => premium?.untilMs ?? null,
  },
});

export const followListings: Capability = {
  tables: [listings],
  reactions: { LISTING_CHANGED: indexListing },
};

function indexListing(draft: Draft, facts: ListingFacts): void {
  const { listingId } = facts;
  const known = draft.get(listings, listingId);
  if (facts.status !== 'active') {
    if (known) draft.record(event('LISTING_UNINDEXED', { listingId }));
    return;
  }
  // Parsing drops what is not searched, such as the quantity.
  const entry = PAYLOADS.LISTING_INDEXED.parse(facts);
  if (isSame(known, entry)) return;
  learn(draft, [...indexedWords(entry.title), ...detailWords(entry)]);
  draft.record(event('LISTING_INDEXED', entry));
}

function detailWords({ attributes, description }: ListingEntry): string[] {
  const values = Object.values(attributes).filter((value) => typeof value !== 'boolean');
  return indexedWords([...values, description].join(' '));
}
