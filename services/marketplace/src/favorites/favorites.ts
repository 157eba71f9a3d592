import { defineTable } from '@holdfast/runtime/rules';

export interface KeptFavorite {
  favoriteId: string;
  listingId: string;
  sequence: number;
  createdAtMs: number;
}

/** All of one owner's, newest first. */
export const favorites = defineTable<{ kept: KeptFavorite[] }>({
  name: 'favorites',
  key: ['owner'],
  opens: { FAVORITE_ADDED: () => ({ kept: [] }) },
  evolve: {
    FAVORITE_ADDED: ({ kept }, { favoriteId, listingId }, { position, timestamp }) => ({
      kept: [{ favoriteId, listingId, sequence: position, createdAtMs: timestamp }, ...kept],
    }),
    FAVORITE_REMOVED: ({ kept }, { favoriteId }) => {
      const left = kept.filter((favorite) => favorite.favoriteId !== favoriteId);
      return left.length > 0 ? { kept: left } : undefined;
    },
  },
});

export const favoriteOwners = defineTable<{ owner: string }>({
  name: 'favorite_owners',
  key: ['favoriteId'],
  opens: { FAVORITE_ADDED: ({ owner }) => ({ owner }) },
  evolve: { FAVORITE_REMOVED: () => undefined },
});
