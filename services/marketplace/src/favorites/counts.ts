import { defineTable, type View } from '@holdfast/runtime/rules';
import { isGone } from './gone.ts';

export const favoriteCounts = defineTable<{ count: number }>({
  name: 'favorite_counts',
  key: ['listingId'],
  opens: { FAVORITE_ADDED: () => ({ count: 0 }) },
  evolve: {
    FAVORITE_ADDED: ({ count }) => ({ count: count + 1 }),
    FAVORITE_REMOVED: ({ count }) => (count > 1 ? { count: count - 1 } : undefined),
  },
});

export function favoriteCountOf(view: View, listingId: string): number {
  const count = view.get(favoriteCounts, listingId)?.count ?? 0;
  return isGone(view, listingId) ? 0 : count;
}
