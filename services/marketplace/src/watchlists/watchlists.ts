import { defineTable } from '@holdfast/runtime/rules';

export interface WatchedItem {
  itemId: string;
  watchlistId: string;
  targetId: string;
  isListing: boolean;
  sequence: number;
  addedAtMs: number;
}

interface Watched {
  /** Oldest first, and without Default, which needs no record. */
  lists: { watchlistId: string; sequence: number }[];
  /** Of all lists, newest first. */
  items: WatchedItem[];
}

export const NOTHING_WATCHED: Watched = { lists: [], items: [] };

/** A row for each owner. */
export const watchlists = defineTable<Watched>({
  name: 'watchlists',
  key: ['owner'],
  opens: { WATCHLIST_CREATED: () => NOTHING_WATCHED, WATCHLIST_ITEM_ADDED: () => NOTHING_WATCHED },
  evolve: {
    WATCHLIST_CREATED: ({ lists, items }, { watchlistId }, { position }) => ({
      lists: [...lists, { watchlistId, sequence: position }],
      items,
    }),
    WATCHLIST_DELETED: ({ lists, items }, { watchlistId }) => ({
      lists: lists.filter((list) => list.watchlistId !== watchlistId),
      items,
    }),
    WATCHLIST_ITEM_ADDED: ({ lists, items }, added, { position, timestamp }) => {
      const { itemId, watchlistId, targetId, isListing } = added;
      const item = { itemId, watchlistId, targetId, isListing };
      return { lists, items: [{ ...item, sequence: position, addedAtMs: timestamp }, ...items] };
    },
    WATCHLIST_ITEMS_MOVED: ({ lists, items }, { watchlistId, itemIds }) => {
      const moved = new Set(itemIds);
      return {
        lists,
        items: items.map((item) => (moved.has(item.itemId) ? { ...item, watchlistId } : item)),
      };
    },
    WATCHLIST_ITEMS_REMOVED: ({ lists, items }, { itemIds }) => {
      const removed = new Set(itemIds);
      return { lists, items: items.filter(({ itemId }) => !removed.has(itemId)) };
    },
    WATCHLISTS_ERASED: () => undefined,
  },
});
