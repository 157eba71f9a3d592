import {
  ProblemError,
  toIsoTime,
  type Input,
  type Output,
  type Page,
  type Viewer,
  type Watchlist,
  type WatchlistItem,
} from '@holdfast/contracts';
import type { Capability, Reader, View } from '@holdfast/runtime/rules';
import { pageAmong, summaryFor } from '../favorites/showing.ts';
import {
  chooseItems,
  deleteList,
  dropItems,
  itemsIn,
  moveItems,
  noSuchItem,
  removeItems,
  storedItems,
  watchItem,
} from './items.ts';
import { createList, findList, listsOf, noSuchList, renameList, type List } from './lists.ts';
import { watchlists, type WatchedItem } from './watchlists.ts';

export function watchlistsCapability(): Capability {
  return {
    tables: [watchlists],
    commands: {
      CREATE_WATCHLIST: { decide: createList, present: readList },
      RENAME_WATCHLIST: { decide: renameList, present: readList },
      DELETE_WATCHLIST: { decide: deleteList, present: readList },
      WATCH_ITEM: { decide: watchItem, present: readItem },
      MOVE_WATCHED_ITEMS: { decide: moveItems, present: readList },
      REMOVE_WATCHED_ITEMS: { decide: removeItems, present: readList },
      CHOOSE_WATCHED_ITEMS: {
        decide: chooseItems,
        present: (_reader, _input, items: Output<'CHOOSE_WATCHED_ITEMS'>) => Promise.resolve(items),
      },
      DROP_WATCHED_ITEMS: { decide: dropItems, present: () => Promise.resolve({}) },
    },
    queries: {
      GET_WATCHLIST: (reader, input) => readList(reader, input, input.watchlistId),
      LIST_WATCHLISTS: (reader, { owner, ...page }) =>
        reader.read((view) =>
          pageAmong(listsOf(view, owner), 'oldestFirst', page, (list) =>
            showList(view, owner, list),
          ),
        ),
      LIST_WATCHED_ITEMS: readItems,
    },
  };
}

async function readList(reader: Reader, { owner }: Viewer, id: string): Promise<Watchlist> {
  const shown = await reader.read((view) => {
    const list = findList(view, owner, id);
    return list && showList(view, owner, list);
  });
  if (!shown) throw new ProblemError(noSuchList(id));
  return shown;
}

async function readItem(reader: Reader, viewer: Viewer, id: string): Promise<WatchlistItem> {
  const shown = await reader.read((view) => {
    const item = storedItems(view, viewer.owner).find(({ itemId }) => itemId === id);
    return item && showItem(view, viewer, item);
  });
  if (!shown) throw new ProblemError(noSuchItem(id));
  return shown;
}

async function readItems(
  reader: Reader,
  input: Input<'LIST_WATCHED_ITEMS'>,
): Promise<Page<WatchlistItem>> {
  const { owner, watchlistId } = input;
  const page = await reader.read((view) => {
    const list = findList(view, owner, watchlistId);
    const items = list && itemsIn(view, owner, list.id);
    return items && pageAmong(items, 'newestFirst', input, (item) => showItem(view, input, item));
  });
  if (!page) throw new ProblemError(noSuchList(watchlistId));
  return page;
}

function showList(view: View, owner: string, { id, name, isDefault }: List): Watchlist {
  return { id, name, isDefault, itemCount: itemsIn(view, owner, id).length };
}

function showItem(view: View, viewer: Viewer, item: WatchedItem): WatchlistItem {
  const { itemId, watchlistId, targetId, isListing, addedAtMs } = item;
  return {
    id: itemId,
    watchlistId,
    listingId: isListing ? targetId : null,
    productId: isListing ? null : targetId,
    addedAt: toIsoTime(addedAtMs),
    listing: isListing ? summaryFor(view, viewer, targetId) : null,
  };
}
