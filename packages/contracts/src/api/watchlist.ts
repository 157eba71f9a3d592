import { z } from 'zod';
import { identifier, isoTime } from '../values.ts';
import { COLLECTION_LIMITS } from './favorite.ts';
import { listingSummary } from './listing.ts';

export const watchlistItemIds = z.array(identifier).min(1).max(COLLECTION_LIMITS.items);

export const watchlist = z.object({
  id: z.string(),
  name: z.string(),
  isDefault: z.boolean(),
  itemCount: z.int(),
});
export type Watchlist = z.infer<typeof watchlist>;

/** It has either a listing's id or a product's. */
export const watchlistItem = z.object({
  id: z.string(),
  watchlistId: z.string(),
  listingId: z.string().nullable(),
  productId: z.string().nullable(),
  addedAt: isoTime,
  /** Null also while the listing is hidden from this user. */
  listing: listingSummary.nullable(),
});
export type WatchlistItem = z.infer<typeof watchlistItem>;
