import { COLLECTION_LIMITS, event, type Input, type Problem } from '@holdfast/contracts';
import type { Draft, Outcome, View } from '@holdfast/runtime/rules';
import { listings } from '../listings/listings.ts';
import { isVisible, noSuchListing } from '../listings/visibility.ts';
import { favoriteOwners, favorites, type KeptFavorite } from './favorites.ts';
import { isGone } from './gone.ts';

/** Results in the favorite's id. */
export function addFavorite(draft: Draft, input: Input<'ADD_FAVORITE'>): Outcome<string> {
  const { owner, listingId } = input;
  const listing = draft.get(listings, listingId);
  const kept = draft.get(favorites, owner)?.kept ?? [];
  if (!isVisible(listing, input, draft.nowMs)) {
    return { problem: noSuchListing(listingId) };
  }
  if (listing.owner === owner) {
    return { problem: { code: 'OWN_LISTING', detail: 'Your own listing cannot be a favorite.' } };
  }
  if (findFavorite(draft, owner, listingId)) {
    const detail = `The listing "${listingId}" is one of your favorites already.`;
    return { problem: { code: 'ALREADY_EXISTS', detail } };
  }
  if (kept.length >= COLLECTION_LIMITS.favorites) {
    const gone = kept.filter((favorite) => isGone(draft, favorite.listingId));
    const detail = `You have ${kept.length} favorites, which is the limit. Remove one first.`;
    if (gone.length === 0) return { problem: { code: 'LIMIT_REACHED', detail } };
    for (const favorite of gone) drop(draft, owner, favorite);
  }
  const favoriteId = draft.newId();
  draft.record(event('FAVORITE_ADDED', { owner, favoriteId, listingId }));
  return { result: favoriteId };
}

/** Results in whether there was one to remove. */
export function removeFavorite(
  draft: Draft,
  { owner, favoriteOrListingId: id }: Input<'REMOVE_FAVORITE'>,
): Outcome<boolean> {
  const keeper = draft.get(favoriteOwners, id)?.owner ?? owner;
  const favorite = findFavorite(draft, owner, id);
  if (keeper !== owner) return { problem: noSuchFavorite(id) };
  if (favorite) drop(draft, owner, favorite);
  return { result: favorite !== undefined };
}

/** By its own id or its listing's. */
export function findFavorite(view: View, owner: string, id: string): KeptFavorite | undefined {
  const kept = view.get(favorites, owner)?.kept ?? [];
  const found = kept.find(({ favoriteId, listingId }) => id === favoriteId || id === listingId);
  return found && !isGone(view, found.listingId) ? found : undefined;
}

export function noSuchFavorite(id: string): Problem {
  const detail = `You have no favorite with the id or listing ${JSON.stringify(id)}.`;
  return { code: 'NOT_FOUND', detail };
}

function drop(draft: Draft, owner: string, { favoriteId, listingId }: KeptFavorite): void {
  draft.record(event('FAVORITE_REMOVED', { owner, favoriteId, listingId }));
}
