import { event } from '@holdfast/contracts';
import type { Draft } from '@holdfast/runtime/rules';
import { favorites } from '../favorites/favorites.ts';
import { watchlists } from './watchlists.ts';

/** Removes a person's favorites and watchlists. The limits on both bound the work. */
export function forgetCollections(draft: Draft, owner: string): void {
  const watched = draft.get(watchlists, owner);
  for (const { favoriteId, listingId } of draft.get(favorites, owner)?.kept ?? []) {
    draft.record(event('FAVORITE_REMOVED', { owner, favoriteId, listingId }));
  }
  if (!watched) return;
  for (const { watchlistId } of watched.lists) draft.forgetPersonalData(watchlistId);
  draft.record(event('WATCHLISTS_ERASED', { owner }));
}
