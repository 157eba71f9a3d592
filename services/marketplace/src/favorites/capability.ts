import {
  ProblemError,
  toIsoTime,
  type Favorite,
  type Input,
  type Page,
  type Viewer,
} from '@holdfast/contracts';
import type { Capability, Reader, View } from '@holdfast/runtime/rules';
import { favoriteCounts } from './counts.ts';
import { addFavorite, findFavorite, noSuchFavorite, removeFavorite } from './favorite-rules.ts';
import { favoriteOwners, favorites, type KeptFavorite } from './favorites.ts';
import { isGone } from './gone.ts';
import { pageAmong, summaryFor } from './showing.ts';

export function favoritesCapability(): Capability {
  return {
    tables: [favorites, favoriteOwners, favoriteCounts],
    commands: {
      ADD_FAVORITE: { decide: addFavorite, present: readFavorite },
      REMOVE_FAVORITE: {
        decide: removeFavorite,
        present: (_reader, _input, removed: boolean) => Promise.resolve({ removed }),
      },
    },
    queries: {
      GET_FAVORITE: (reader, input) => readFavorite(reader, input, input.favoriteOrListingId),
      LIST_FAVORITES: (reader, input) => reader.read((view) => listFavorites(view, input)),
    },
  };
}

async function readFavorite(reader: Reader, viewer: Viewer, id: string): Promise<Favorite> {
  const shown = await reader.read((view) => {
    const favorite = findFavorite(view, viewer.owner, id);
    return favorite && show(view, viewer, favorite);
  });
  if (!shown) throw new ProblemError(noSuchFavorite(id));
  return shown;
}

function listFavorites(view: View, input: Input<'LIST_FAVORITES'>): Page<Favorite> {
  const found = (view.get(favorites, input.owner)?.kept ?? []).filter(
    ({ listingId }) => (input.listingIds?.includes(listingId) ?? true) && !isGone(view, listingId),
  );
  return pageAmong(found, 'newestFirst', input, (favorite) => show(view, input, favorite));
}

function show(view: View, viewer: Viewer, favorite: KeptFavorite): Favorite {
  const { favoriteId: id, listingId, createdAtMs } = favorite;
  const listing = summaryFor(view, viewer, listingId);
  return { id, listingId, createdAt: toIsoTime(createdAtMs), listing };
}
