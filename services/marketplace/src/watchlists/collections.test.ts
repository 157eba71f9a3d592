import { COLLECTION_LIMITS, event } from '@holdfast/contracts';
import { personalData } from '@holdfast/runtime/rules';
import { beforeEach, describe, expect, test } from '@jest/globals';
import { favoriteCountOf } from '../favorites/counts.ts';
import { favorites } from '../favorites/favorites.ts';
import { customer, Marketplace, refused, seller } from '../marketplace.fixture.ts';
import { forgetCollections } from './forget.ts';
import { itemsIn } from './items.ts';
import { defaultOf, listsOf } from './lists.ts';

const [ann, bob] = [customer('ann'), customer('bob')];
let market;
const view = { nowMs: 0, get: (table, id) => market.get(table, id) };
beforeEach(() => {
  market = new Marketplace();
});

const send = (type, input, by = ann) => market.command(type, { ...by, ...input });
const like = (listingId, by = ann) => send('ADD_FAVORITE', { listingId }, by);
const create = (name) => send('CREATE_WATCHLIST', { name });
const watch = (watchlistId, targetId, isProduct = true) =>
  send('WATCH_ITEM', { watchlistId, targetId, isProduct });
const watched = (id = defaultOf('ann').id) => itemsIn(view, 'ann', id).map((item) => item.targetId);
const withdraw = (listingId) => send('DELETE_LISTING', { listingId }, seller);

describe('favorites', () => {
  test("there is one for each user and listing, never one's own or a hidden one", () => {
    const listingId = market.active();
    like(listingId);
    like(listingId, bob);
    expect(like(listingId)).toEqual(refused('ALREADY_EXISTS'));
    expect(like(listingId, seller)).toEqual(refused('OWN_LISTING'));
    expect(like(market.pending())).toEqual(refused('NOT_FOUND'));
    expect(favoriteCountOf(view, listingId)).toBe(2);
  });

  test("deleting twice succeeds and counts once, and another's is not found", () => {
    const listingId = market.active();
    const input = { favoriteOrListingId: like(listingId).decision.result };
    like(listingId, bob);
    expect(send('REMOVE_FAVORITE', input, bob)).toEqual(refused('NOT_FOUND'));
    expect(send('REMOVE_FAVORITE', input).decision).toEqual({ result: true });
    expect(send('REMOVE_FAVORITE', input)).toEqual({ decision: { result: false }, events: [] });
    expect(favoriteCountOf(view, listingId)).toBe(1);
  });

  test('one whose listing is deleted does not count toward the limit', () => {
    const [first, second] = [market.active(), market.active()];
    like(first);
    const others = Array.from({ length: COLLECTION_LIMITS.favorites - 1 }, (_, index) =>
      event('FAVORITE_ADDED', { owner: 'ann', favoriteId: `f${index}`, listingId: `l${index}` }),
    );
    market.commit((draft) => draft.record(...others));
    expect(like(second)).toEqual(refused('LIMIT_REACHED'));
    withdraw(first);
    expect(favoriteCountOf(view, first)).toBe(0);
    expect(like(second).events).toMatchObject([
      { type: 'FAVORITE_REMOVED', payload: { listingId: first } },
      { type: 'FAVORITE_ADDED', payload: { listingId: second } },
    ]);
  });
});

describe('watchlists', () => {
  test('Default is there without a write, stays, and keeps its name to itself', () => {
    expect(listsOf(view, 'ann')).toMatchObject([{ name: 'Default', isDefault: true }]);
    const watchlistId = defaultOf('ann').id;
    expect(send('DELETE_WATCHLIST', { watchlistId })).toEqual(refused('IN_USE'));
    expect(send('RENAME_WATCHLIST', { watchlistId, name: 'Mine' })).toEqual(refused('IN_USE'));
    expect(create('dEFAULT')).toEqual(refused('ALREADY_EXISTS'));
  });

  test('a name is unique for its user, and is in no payload', () => {
    const watchlistId = create('Gifts').decision.result;
    create('Tools');
    expect(create('GİFTS')).toEqual(refused('ALREADY_EXISTS'));
    const rename = (name) => send('RENAME_WATCHLIST', { watchlistId, name });
    expect(rename('tools')).toEqual(refused('ALREADY_EXISTS'));
    rename('GIFTS');
    send('CREATE_WATCHLIST', { name: 'Tools' }, bob);
    expect(listsOf(view, 'ann').map(({ name }) => name)).toEqual(['Default', 'GIFTS', 'Tools']);
    expect(listsOf(view, 'bob')).toHaveLength(2);
    expect(JSON.stringify(market.log.map(({ payload }) => payload))).not.toMatch(/gifts/i);
  });

  test('an item is in a list once, also after its own list is deleted', () => {
    const watchlistId = create('Gifts').decision.result;
    watch('default', 'tea');
    watch(watchlistId, 'tea');
    watch(watchlistId, 'mug');
    expect(watch(watchlistId, 'mug')).toEqual(refused('ALREADY_EXISTS'));
    send('DELETE_WATCHLIST', { watchlistId });
    expect(watched()).toEqual(['mug', 'tea']);
    expect(market.get(personalData, watchlistId)).toBeUndefined();
  });

  test("items are moved and removed whole or not at all, and only among one's own lists", () => {
    const gifts = create('Gifts').decision.result;
    const itemIds = ['tea', 'mug'].map((id) => watch('default', id).decision.result);
    const move = { watchlistId: 'default', toWatchlistId: gifts, itemIds };
    for (const wrong of [{ itemIds: [...itemIds, 'x'] }, { toWatchlistId: defaultOf('bob').id }]) {
      expect(send('MOVE_WATCHED_ITEMS', { ...move, ...wrong })).toEqual(refused('NOT_FOUND'));
    }
    send('MOVE_WATCHED_ITEMS', move);
    expect([watched(), watched(gifts)]).toEqual([[], ['mug', 'tea']]);
    const removal = { watchlistId: gifts, itemIds };
    expect(send('REMOVE_WATCHED_ITEMS', removal, bob)).toEqual(refused('NOT_FOUND'));
    send('REMOVE_WATCHED_ITEMS', removal);
    expect(watched(gifts)).toEqual([]);
  });

  test('a listing must be visible to be watched, fixed to go to a cart, and goes when deleted', () => {
    expect(watch('default', market.pending(), false)).toEqual(refused('NOT_FOUND'));
    const listingId = market.active();
    watch('default', listingId, false);
    expect(send('CHOOSE_WATCHED_ITEMS', { watchlistId: 'default' })).toEqual(
      refused('NOT_FOR_SALE'),
    );
    withdraw(listingId);
    expect(watched()).toEqual([]);
  });

  test('lists and items have their limits', () => {
    for (let count = 1; count < COLLECTION_LIMITS.watchlists; count++) create(`List ${count}`);
    expect(create('One more')).toEqual(refused('LIMIT_REACHED'));
    const listingId = market.active();
    watch('default', listingId, false);
    for (let count = 1; count < COLLECTION_LIMITS.items; count++) watch('default', `p${count}`);
    expect(watch('default', 'tea')).toEqual(refused('LIMIT_REACHED'));
    withdraw(listingId);
    watch('default', 'tea');
    expect(watched()[0]).toBe('tea');
  });
});

test("an erasure takes a person's favorites, lists and names, and nobody else's", () => {
  const listingId = market.active();
  like(listingId);
  like(listingId, bob);
  const watchlistId = create('Gifts').decision.result;
  watch('default', 'tea');
  market.commit((draft) => forgetCollections(draft, 'ann'));
  expect(favoriteCountOf(view, listingId)).toBe(1);
  expect(market.get(favorites, 'ann')).toBeUndefined();
  expect(market.get(personalData, watchlistId)).toBeUndefined();
  expect([listsOf(view, 'ann'), watched()]).toEqual([[defaultOf('ann')], []]);
});
