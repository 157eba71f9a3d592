import { z } from 'zod';
import { listingCondition, listingFormat, listingType } from '../events/listing-events.ts';
import { premiumLevel } from '../events/listing-events.ts';
import { identifier, money, text, units } from '../values.ts';
import { pageRequest } from './paging.ts';

export const SEARCH_LIMITS = {
  queryLength: 500,
  /** Later words of a query are left out. */
  queryWords: 12,
  filterValues: 50,
  /** Of products, and of listings, this many matches are ranked and counted. */
  matches: 500,
  /** Beside those: this many that match in their title, and this many premium listings. */
  preferredMatches: 200,
  facetValues: 50,
} as const;

const kind = z.enum(['product', 'listing']);

const oneOf = <Value extends z.ZodType>(value: Value): z.ZodOptional<z.ZodArray<Value>> =>
  z.array(value).max(SEARCH_LIMITS.filterValues).optional();

export const searchRequest = pageRequest.extend({
  q: z.string().max(SEARCH_LIMITS.queryLength).optional(),
  kind: oneOf(kind),
  /** It matches a subcategory too. */
  categoryId: oneOf(text(500)),
  subcategoryId: oneOf(identifier),
  locationId: oneOf(identifier),
  sellerId: oneOf(text(300)),
  condition: oneOf(z.enum([...listingCondition.options, 'null'])),
  format: oneOf(listingFormat),
  listingType: oneOf(listingType),
  minPrice: money.optional(),
  maxPrice: money.optional(),
});
export type SearchRequest = z.infer<typeof searchRequest>;

/** A product's category has its name for an id. */
const category = z.object({ id: z.string(), name: z.string() }).nullable();

export const searchMatch = z.object({
  kind,
  id: z.string(),
  title: z.string(),
  price: money.nullable(),
  currency: z.string(),
  /** Null for what the shop itself sells. */
  seller: z.object({ id: z.string() }).nullable(),
  category,
  subcategory: category,
  location: z.object({ id: z.string(), name: z.string() }).nullable(),
  condition: listingCondition.nullable(),
  format: listingFormat.nullable(),
  listingType: listingType.nullable(),
  premium: premiumLevel.nullable(),
});
export type SearchMatch = z.infer<typeof searchMatch>;

const facet = z.array(z.object({ value: z.string(), name: z.string(), count: units }));

export const searchMatches = z.object({
  data: z.array(searchMatch),
  nextCursor: z.string().nullable(),
  total: units,
  /** More match than were ranked, so `total` and the facets count only those that were. */
  truncated: z.boolean(),
  /** Nothing matched as it was typed, so these match similar words. */
  corrected: z.boolean(),
  facets: z.object({
    kind: facet,
    category: facet,
    subcategory: facet,
    location: facet,
    condition: facet,
    format: facet,
    listingType: facet,
  }),
});
export type SearchMatches = z.infer<typeof searchMatches>;

/** `available` is null for a classified listing, which has no stock. */
export const searchResults = searchMatches.extend({
  data: z.array(searchMatch.extend({ available: units.nullable() })),
});
export type SearchResults = z.infer<typeof searchResults>;
