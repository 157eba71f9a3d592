import { z } from 'zod';
import { listingFacts } from './listing-events.ts';
import { productIdentity, productTerms } from './parts.ts';

const ofListing = z.object({ listingId: z.string() });
const ofCategory = z.object({ categoryId: z.string() });
const ofLocation = z.object({ locationId: z.string() });

/** Logged by search: what it needs of the other logs, and only when that changes. */
export const searchEvents = {
  PRODUCT_INDEXED: productIdentity.extend(
    productTerms.pick({ price: true, barcode: true, brand: true }).shape,
  ),
  LISTING_INDEXED: listingFacts.omit({
    status: true,
    quantity: true,
    acceptOffers: true,
    auction: true,
    expiresAtMs: true,
  }),
  LISTING_UNINDEXED: ofListing,
  CATEGORY_INDEXED: ofCategory.extend({ name: z.string() }),
  CATEGORY_UNINDEXED: ofCategory,
  LOCATION_INDEXED: ofLocation.extend({ name: z.string() }),
  LOCATION_UNINDEXED: ofLocation,
  WORD_LEARNED: z.object({ word: z.string() }),
};
