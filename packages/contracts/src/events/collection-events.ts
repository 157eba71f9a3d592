import { z } from 'zod';
import { owner } from './parts.ts';

const ofFavorite = z.object({ owner, favoriteId: z.string(), listingId: z.string() });
const ofWatchlist = z.object({ owner, watchlistId: z.string() });
const itemIds = z.array(z.string());

/** Logged by marketplace. A watchlist's name is personal data, under the watchlist's id. */
export const collectionEvents = {
  FAVORITE_ADDED: ofFavorite,
  FAVORITE_REMOVED: ofFavorite,
  WATCHLIST_CREATED: ofWatchlist,
  WATCHLIST_RENAMED: ofWatchlist,
  WATCHLIST_DELETED: ofWatchlist,
  /** `targetId` is a listing's or a product's. */
  WATCHLIST_ITEM_ADDED: ofWatchlist.extend({
    itemId: z.string(),
    targetId: z.string(),
    isListing: z.boolean(),
  }),
  /** To this watchlist. */
  WATCHLIST_ITEMS_MOVED: ofWatchlist.extend({ itemIds }),
  WATCHLIST_ITEMS_REMOVED: z.object({ owner, itemIds }),
  WATCHLISTS_ERASED: z.object({ owner }),
};
