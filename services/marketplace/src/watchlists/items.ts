import {
  COLLECTION_LIMITS,
  event,
  unknownProduct,
  type Input,
  type Output,
  type Problem,
} from '@holdfast/contracts';
import type { Draft, Outcome, View } from '@holdfast/runtime/rules';
import { isGone } from '../favorites/gone.ts';
import { listings } from '../listings/listings.ts';
import { isVisible, noSuchListing } from '../listings/visibility.ts';
import { DEFAULT_STAYS, defaultOf, findList, noSuchList } from './lists.ts';
import { NOTHING_WATCHED, watchlists, type WatchedItem } from './watchlists.ts';

export function itemsIn(view: View, owner: string, watchlistId: string): WatchedItem[] {
  return storedItems(view, owner).filter(
    (item) => item.watchlistId === watchlistId && !isVoid(view, item),
  );
}

export function storedItems(view: View, owner: string): WatchedItem[] {
  return (view.get(watchlists, owner) ?? NOTHING_WATCHED).items;
}

/** Results in the item's id. */
export function watchItem(draft: Draft, input: Input<'WATCH_ITEM'>): Outcome<string> {
  const { owner, targetId, isProduct } = input;
  const listing = draft.get(listings, targetId);
  const list = findList(draft, owner, input.watchlistId);
  if (!list) return { problem: noSuchList(input.watchlistId) };
  const isListing = listing !== undefined || !isProduct;
  if (isListing && !isVisible(listing, input, draft.nowMs)) {
    return { problem: isProduct ? unknownProduct(targetId) : noSuchListing(targetId) };
  }
  const stored = storedItems(draft, owner);
  if (stored.some((item) => item.watchlistId === list.id && item.targetId === targetId)) {
    const detail = `${JSON.stringify(targetId)} is in this watchlist already.`;
    return { problem: { code: 'ALREADY_EXISTS', detail } };
  }
  if (stored.length >= COLLECTION_LIMITS.items) {
    const gone = stored.filter((item) => isVoid(draft, item));
    const detail = `You watch ${stored.length} items, which is the limit. Remove one first.`;
    if (gone.length === 0) return { problem: { code: 'LIMIT_REACHED', detail } };
    remove(draft, owner, gone);
  }
  const item = { itemId: draft.newId(), targetId, isListing };
  draft.record(event('WATCHLIST_ITEM_ADDED', { owner, watchlistId: list.id, ...item }));
  return { result: item.itemId };
}

export function moveItems(draft: Draft, input: Input<'MOVE_WATCHED_ITEMS'>): Outcome<string> {
  const items = chosen(draft, input);
  if (!Array.isArray(items)) return { problem: items };
  const to = findList(draft, input.owner, input.toWatchlistId);
  if (!to) return { problem: noSuchList(input.toWatchlistId) };
  move(draft, input.owner, items, to.id);
  return { result: to.id };
}

export function removeItems(draft: Draft, input: Input<'REMOVE_WATCHED_ITEMS'>): Outcome<string> {
  const items = chosen(draft, input);
  if (!Array.isArray(items)) return { problem: items };
  remove(draft, input.owner, items);
  return { result: input.watchlistId };
}

export function chooseItems(
  view: View,
  input: Input<'CHOOSE_WATCHED_ITEMS'>,
): Outcome<Output<'CHOOSE_WATCHED_ITEMS'>> {
  const items = chosen(view, input);
  if (!Array.isArray(items)) return { problem: items };
  const [unsold] = items.filter(
    ({ isListing, targetId }) => isListing && view.get(listings, targetId)?.format !== 'fixed',
  );
  if (unsold) {
    const detail = `The listing "${unsold.targetId}" has no fixed price, so no cart can take it.`;
    return { problem: { code: 'NOT_FOR_SALE', detail, productId: unsold.targetId } };
  }
  return { result: items.map(({ itemId, targetId }) => ({ itemId, productId: targetId })) };
}

export function dropItems(draft: Draft, input: Input<'DROP_WATCHED_ITEMS'>): Outcome<null> {
  const ids = new Set(input.itemIds);
  const left = storedItems(draft, input.owner).filter(({ itemId }) => ids.has(itemId));
  remove(draft, input.owner, left);
  return { result: null };
}

/** Results in the id of Default, which takes the items. */
export function deleteList(
  draft: Draft,
  { owner, watchlistId }: Input<'DELETE_WATCHLIST'>,
): Outcome<string> {
  const list = findList(draft, owner, watchlistId);
  if (!list) return { problem: noSuchList(watchlistId) };
  if (list.isDefault) return { problem: DEFAULT_STAYS };
  const { id: defaultId } = defaultOf(owner);
  const items = storedItems(draft, owner).filter((item) => item.watchlistId === list.id);
  move(draft, owner, items, defaultId);
  draft.record(event('WATCHLIST_DELETED', { owner, watchlistId }));
  draft.forgetPersonalData(watchlistId);
  return { result: defaultId };
}

/** Each is named by its own id or by what it watches. Without any names, the whole list. */
function chosen(view: View, input: Input<'CHOOSE_WATCHED_ITEMS'>): WatchedItem[] | Problem {
  const { owner, watchlistId, itemIds } = input;
  const list = findList(view, owner, watchlistId);
  if (!list) return noSuchList(watchlistId);
  const items = itemsIn(view, owner, list.id);
  if (!itemIds) return items;
  const named = new Map<string, WatchedItem>();
  for (const item of items) named.set(item.targetId, item).set(item.itemId, item);
  const unknown = itemIds.find((id) => !named.has(id));
  if (unknown !== undefined) return noSuchItem(unknown);
  return [...new Set(itemIds.flatMap((id) => named.get(id) ?? []))];
}

export function noSuchItem(itemId: string): Problem {
  return { code: 'NOT_FOUND', detail: `The watchlist has no item ${JSON.stringify(itemId)}.` };
}

/** What the other list has already, it keeps once. */
function move(draft: Draft, owner: string, items: WatchedItem[], watchlistId: string): void {
  const there = storedItems(draft, owner).filter((item) => item.watchlistId === watchlistId);
  const targets = new Set(there.map(({ targetId }) => targetId));
  const leaving = items.filter((item) => item.watchlistId !== watchlistId);
  const doubles = leaving.filter(({ targetId }) => targets.has(targetId));
  const itemIds = leaving.filter((item) => !targets.has(item.targetId)).map((item) => item.itemId);
  remove(draft, owner, doubles);
  if (itemIds.length === 0) return;
  draft.record(event('WATCHLIST_ITEMS_MOVED', { owner, watchlistId, itemIds }));
}

function remove(draft: Draft, owner: string, items: WatchedItem[]): void {
  const itemIds = items.map(({ itemId }) => itemId);
  if (itemIds.length > 0) draft.record(event('WATCHLIST_ITEMS_REMOVED', { owner, itemIds }));
}

function isVoid(view: View, { isListing, targetId }: WatchedItem): boolean {
  return isListing && isGone(view, targetId);
}
