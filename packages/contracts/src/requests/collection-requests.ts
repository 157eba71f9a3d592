import { z } from 'zod';
import { favorite } from '../api/favorite.ts';
import { pageOf, pageRequest } from '../api/paging.ts';
import { label } from '../api/taxonomy.ts';
import { viewer } from '../api/viewer.ts';
import { watchlist, watchlistItem, watchlistItemIds } from '../api/watchlist.ts';
import { identifier } from '../values.ts';

const service = 'marketplace';
const ofFavorite = viewer.extend({ favoriteOrListingId: identifier });
/** `default` stands for the id of the owner's Default. */
const ofWatchlist = viewer.extend({ watchlistId: identifier });
const ofItems = ofWatchlist.extend({ itemIds: watchlistItemIds });

export const COLLECTION_COMMANDS = {
  ADD_FAVORITE: { service, input: viewer.extend({ listingId: identifier }), output: favorite },
  REMOVE_FAVORITE: { service, input: ofFavorite, output: z.object({ removed: z.boolean() }) },
  CREATE_WATCHLIST: { service, input: viewer.extend({ name: label }), output: watchlist },
  RENAME_WATCHLIST: { service, input: ofWatchlist.extend({ name: label }), output: watchlist },
  /** Answers with Default, which has its items now. */
  DELETE_WATCHLIST: { service, input: ofWatchlist, output: watchlist },
  /** `isProduct` says that commerce knows the id. A listing's id counts as that listing. */
  WATCH_ITEM: {
    service,
    input: ofWatchlist.extend({ targetId: identifier, isProduct: z.boolean() }),
    output: watchlistItem,
  },
  /** Answers with the list that they went to. */
  MOVE_WATCHED_ITEMS: {
    service,
    input: ofItems.extend({ toWatchlistId: identifier }),
    output: watchlist,
  },
  REMOVE_WATCHED_ITEMS: { service, input: ofItems, output: watchlist },
  /** Changes nothing. As a command, it gives a repeat the same items, even once they are gone. */
  CHOOSE_WATCHED_ITEMS: {
    service,
    input: ofWatchlist.extend({ itemIds: watchlistItemIds.optional() }),
    output: z.array(z.object({ itemId: z.string(), productId: z.string() })),
  },
  /** Removes those that are still there, so it is safe to repeat. */
  DROP_WATCHED_ITEMS: {
    service,
    input: viewer.extend({ itemIds: watchlistItemIds }),
    output: z.object({}),
  },
} as const;

export const COLLECTION_QUERIES = {
  /** Newest first. */
  LIST_FAVORITES: {
    service,
    input: viewer.extend({ ...pageRequest.shape, listingIds: z.array(identifier).optional() }),
    output: pageOf(favorite),
  },
  GET_FAVORITE: { service, input: ofFavorite, output: favorite },
  /** Default, then the others, oldest first. */
  LIST_WATCHLISTS: {
    service,
    input: viewer.extend(pageRequest.shape),
    output: pageOf(watchlist),
  },
  GET_WATCHLIST: { service, input: ofWatchlist, output: watchlist },
  /** Newest first. */
  LIST_WATCHED_ITEMS: {
    service,
    input: ofWatchlist.extend(pageRequest.shape),
    output: pageOf(watchlistItem),
  },
} as const;
