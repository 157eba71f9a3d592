import { z } from 'zod';
import { isoTime } from '../values.ts';
import { listingSummary } from './listing.ts';

/** For each user. `items` counts those of all their watchlists. */
export const COLLECTION_LIMITS = { favorites: 1_000, watchlists: 50, items: 1_000 } as const;

export const favorite = z.object({
  id: z.string(),
  listingId: z.string(),
  createdAt: isoTime,
  /** Null while the listing is hidden from this user. */
  listing: listingSummary.nullable(),
});
export type Favorite = z.infer<typeof favorite>;
