import { premiumLevel, searchable, type ListingFacts } from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';

export interface Listing extends ListingFacts {
  sequence: number;
  updatedAtMs: number;
}

/** No owner has these names. */
export const EVERYONE = 'everyone';
const NOBODY = 'nobody';

/** More than any position in a log, and three times it is still an exact integer. */
const RANKS_IN_LEVEL = 1e15;

export const listings = defineTable<Listing>({
  name: 'listings',
  key: ['listingId'],
  opens: {
    LISTING_CHANGED: (facts, { position }) => ({ ...facts, sequence: position, updatedAtMs: 0 }),
  },
  evolve: {
    LISTING_CHANGED: ({ sequence }, { quantityDelta, ...facts }, { timestamp }) => ({
      ...facts,
      sequence,
      updatedAtMs: timestamp,
    }),
  },
  columns: {
    rank: (listing) => levelOf(listing) * RANKS_IN_LEVEL + listing.sequence,
    audience: ({ status, owner }) => {
      if (status === 'deleted') return NOBODY;
      return status === 'active' ? EVERYONE : owner;
    },
    owner: ({ owner }) => owner,
    status: ({ status }) => status,
    title: ({ title }) => searchable(title),
    description: ({ description }) => searchable(description) || null,
    attributes: ({ attributes }) =>
      searchable(
        Object.entries(attributes)
          .map((pair) => pair.join(':'))
          .join('\n'),
      ) || null,
    price: ({ price }) => price,
    currency: ({ currency }) => currency,
    category_id: ({ categoryId }) => categoryId,
    subcategory_id: ({ subcategoryId }) => subcategoryId,
    location_id: ({ locationId }) => locationId,
    condition: ({ condition }) => condition,
    listing_type: ({ listingType }) => listingType,
    format: ({ format }) => format,
    quantity: ({ quantity }) => quantity,
    accept_offers: ({ acceptOffers }) => acceptOffers,
    is_premium: (listing) => levelOf(listing) > 0,
    expires_at_ms: ({ expiresAtMs }) => expiresAtMs,
  },
  dueAtMs(listing) {
    const atMs = Math.min(listing.expiresAtMs ?? Infinity, listing.premium?.untilMs ?? Infinity);
    return hasEnded(listing) || atMs === Infinity ? null : atMs;
  },
});

/** How many of a seller's listings have not ended. */
export const sellers = defineTable<{ listingCount: number }>({
  name: 'sellers',
  key: ['owner'],
  opens: { LISTING_CREATED: () => ({ listingCount: 0 }) },
  evolve: {
    LISTING_CREATED: ({ listingCount }) => ({ listingCount: listingCount + 1 }),
    LISTING_ENDED: ({ listingCount }) =>
      listingCount > 1 ? { listingCount: listingCount - 1 } : undefined,
  },
});

export const listingViews = defineTable<{ viewCount: number }>({
  name: 'listing_views',
  key: ['listingId'],
  opens: { LISTING_VIEWS_COUNTED: () => ({ viewCount: 0 }) },
  evolve: {
    LISTING_VIEWS_COUNTED: ({ viewCount }, { views }) => ({ viewCount: viewCount + views }),
  },
});

export function factsOf({ sequence, updatedAtMs, ...facts }: Listing): ListingFacts {
  return facts;
}

export function hasEnded({ status }: ListingFacts): boolean {
  return status === 'sold' || status === 'expired' || status === 'deleted';
}

export function mayBePremium({ status }: ListingFacts): boolean {
  return status === 'active' || status === 'pending_review';
}

export function premiumOf(listing: ListingFacts, nowMs: number): ListingFacts['premium'] {
  const { premium } = listing;
  return premium && mayBePremium(listing) && nowMs < premium.untilMs ? premium : null;
}

/** The ids of a listing's personal data. */
export const contactId = (listingId: string): string => `contact:${listingId}`;
export const reviewId = (listingId: string): string => `review:${listingId}`;

/** A deadline takes premium away when its time is up, so this needs no clock. */
function levelOf(listing: Listing): number {
  const { premium } = listing;
  return premium && mayBePremium(listing) ? premiumLevel.options.indexOf(premium.level) + 1 : 0;
}
