import {
  cart,
  identifier,
  label,
  lineQuantity,
  pageOf,
  ProblemError,
  unknownProduct,
  watchlist,
  watchlistItem,
  watchlistItemIds,
  type Output,
  type Viewer,
} from '@holdfast/contracts';
import { z } from 'zod';
import { buyerOf, type Caller } from '../access/caller.ts';
import { viewerOf } from '../access/viewer.ts';
import type { Services } from '../calls/services.ts';
import { ignoring } from './ignoring.ts';
import { idParam, pageQuery } from './parameters.ts';
import { route, type Route, type RouteInput } from './route.ts';

const naming = ignoring(
  ['id', 'owner', 'userId', 'isDefault', 'itemCount'],
  z.strictObject({ name: label }),
);
const target = ignoring(
  ['id', 'owner', 'userId', 'watchlistId', 'addedAt', 'listing'],
  z.union([z.strictObject({ listingId: identifier }), z.strictObject({ productId: identifier })]),
);
const someItems = z.strictObject({ itemIds: watchlistItemIds });
const forCart = z.strictObject({
  itemIds: watchlistItemIds.optional().describe('The whole list by default.'),
  quantity: lineQuantity.default(1).describe('Of each item.'),
});

export const watchlistRoutes: Route[] = [
  route({
    name: 'createWatchlist',
    method: 'POST',
    path: '/v1/watchlists',
    summary: 'Create a watchlist',
    access: 'customer',
    body: naming,
    response: watchlist,
    statuses: [201],
    problems: ['NOT_FOUND', 'ALREADY_EXISTS', 'LIMIT_REACHED'],
    handle: ({ caller, body, services }) =>
      services.call('CREATE_WATCHLIST', { ...viewerOf(caller), ...body }),
  }),
  route({
    name: 'listWatchlists',
    method: 'GET',
    path: '/v1/watchlists',
    summary: "List the caller's watchlists, Default first",
    access: 'customer',
    query: pageQuery,
    response: pageOf(watchlist),
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, query, services }) =>
      services.call('LIST_WATCHLISTS', { ...viewerOf(caller), ...query }),
  }),
  route({
    name: 'getWatchlist',
    method: 'GET',
    path: '/v1/watchlists/:id',
    summary: 'Read a watchlist; the word default stands for the id of Default',
    access: 'customer',
    params: idParam,
    response: watchlist,
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, params, services }) =>
      services.call('GET_WATCHLIST', ofList(caller, params)),
  }),
  route({
    name: 'renameWatchlist',
    method: 'PATCH',
    path: '/v1/watchlists/:id',
    summary: 'Rename a watchlist',
    access: 'customer',
    params: idParam,
    body: naming,
    response: watchlist,
    statuses: [200],
    problems: ['NOT_FOUND', 'ALREADY_EXISTS', 'IN_USE'],
    handle: ({ caller, params, body, services }) =>
      services.call('RENAME_WATCHLIST', { ...ofList(caller, params), ...body }),
  }),
  route({
    name: 'deleteWatchlist',
    method: 'DELETE',
    path: '/v1/watchlists/:id',
    summary: 'Delete a watchlist, and answer with Default, which takes its items',
    access: 'customer',
    params: idParam,
    response: watchlist,
    statuses: [200],
    problems: ['NOT_FOUND', 'IN_USE'],
    handle: ({ caller, params, services }) =>
      services.call('DELETE_WATCHLIST', ofList(caller, params)),
  }),
  route({
    name: 'listWatchlistItems',
    method: 'GET',
    path: '/v1/watchlists/:id/items',
    summary: "List a watchlist's items, newest first",
    access: 'customer',
    params: idParam,
    query: pageQuery,
    response: pageOf(watchlistItem),
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, params, query, services }) =>
      services.call('LIST_WATCHED_ITEMS', { ...ofList(caller, params), ...query }),
  }),
  route({
    name: 'addWatchlistItem',
    method: 'POST',
    path: '/v1/watchlists/:id/items',
    summary: 'Watch a listing or a product',
    access: 'customer',
    params: idParam,
    body: target,
    response: watchlistItem,
    statuses: [201],
    problems: ['NOT_FOUND', 'UNKNOWN_PRODUCT', 'ALREADY_EXISTS', 'LIMIT_REACHED'],
    async handle({ caller, params, body, services }) {
      const isProduct = 'productId' in body;
      const targetId = isProduct ? await idOfProduct(services, body.productId) : body.listingId;
      return services.call('WATCH_ITEM', { ...ofList(caller, params), targetId, isProduct });
    },
  }),
  route({
    name: 'removeWatchlistItems',
    method: 'POST',
    path: '/v1/watchlists/:id/items/remove',
    summary: 'Remove items, all or none',
    access: 'customer',
    params: idParam,
    body: someItems,
    response: watchlist,
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, params, body, services }) =>
      services.call('REMOVE_WATCHED_ITEMS', { ...ofList(caller, params), ...body }),
  }),
  route({
    name: 'moveWatchlistItems',
    method: 'POST',
    path: '/v1/watchlists/:id/items/move',
    summary: 'Move items to another watchlist, all or none, and answer with that one',
    access: 'customer',
    params: idParam,
    body: someItems.extend({ toWatchlistId: identifier }),
    response: watchlist,
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, params, body, services }) =>
      services.call('MOVE_WATCHED_ITEMS', { ...ofList(caller, params), ...body }),
  }),
  route({
    name: 'moveWatchlistItemsToCart',
    method: 'POST',
    path: '/v1/watchlists/:id/items/move-to-cart',
    summary: 'Hold items in the cart, all or none, and then take them off the watchlist',
    access: 'customer',
    params: idParam,
    body: forCart,
    response: cart,
    statuses: [200],
    problems: [
      'NOT_FOUND',
      'UNKNOWN_PRODUCT',
      'INSUFFICIENT_STOCK',
      'ALREADY_IN_CART',
      'NOT_FOR_SALE',
      'OWN_LISTING',
      'MAX_PER_CART_EXCEEDED',
      'AMOUNT_TOO_LARGE',
      'REFUSED_BY_SHOP',
    ],
    handle: moveToCart,
  }),
  // Last, or the words in the paths above would be read as an item's id.
  route({
    name: 'removeWatchlistItem',
    method: 'DELETE',
    path: '/v1/watchlists/:id/items/:itemId',
    summary: 'Remove an item, by its id or that of its listing or product',
    access: 'customer',
    params: idParam.extend({ itemId: identifier }),
    response: watchlist,
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, params, services }) =>
      services.call('REMOVE_WATCHED_ITEMS', {
        ...ofList(caller, params),
        itemIds: [params.itemId],
      }),
  }),
];

function ofList(caller: Caller, { id }: { id: string }): Viewer & { watchlistId: string } {
  return { ...viewerOf(caller), watchlistId: id };
}

async function idOfProduct(services: Services, name: string): Promise<string> {
  const [product] = await services.call('FIND_PRODUCTS', { productIds: [name] });
  if (!product) throw new ProblemError(unknownProduct(name));
  return product.id;
}

/**
 * Items leave the list only once the cart holds them. A repeat with the same key gets the first
 * choice from marketplace and the first outcome from commerce, and so finishes what was cut short.
 */
async function moveToCart(
  request: RouteInput<{ id: string }, unknown, z.infer<typeof forCart>>,
): Promise<Output<'ADD_TO_CART'>> {
  const { caller, params, body, services } = request;
  const { itemIds, quantity } = body;
  const chosen = await services.call('CHOOSE_WATCHED_ITEMS', {
    ...ofList(caller, params),
    itemIds,
  });
  if (chosen.length === 0) return services.call('GET_CART', buyerOf(caller));
  const items = chosen.map(({ productId }) => ({ productId, quantity }));
  const filled = await services.call('ADD_TO_CART', { ...buyerOf(caller), items });
  const moved = { ...viewerOf(caller), itemIds: chosen.map(({ itemId }) => itemId) };
  await services.withoutKey().call('DROP_WATCHED_ITEMS', moved);
  return filled;
}
