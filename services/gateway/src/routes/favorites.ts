import { COMMANDS, favorite, identifier, LIMITS, pageOf } from '@holdfast/contracts';
import { z } from 'zod';
import { viewerOf } from '../access/viewer.ts';
import { ignoring } from './ignoring.ts';
import { idParam, oneOrMany, pageQuery } from './parameters.ts';
import { route, type Route } from './route.ts';

const SERVER_FIELDS = ['id', 'owner', 'userId', 'createdAt', 'listing'];

export const favoriteRoutes: Route[] = [
  route({
    name: 'addFavorite',
    method: 'POST',
    path: '/v1/favorites',
    summary: "Make another's listing a favorite",
    access: 'customer',
    body: ignoring(SERVER_FIELDS, z.strictObject({ listingId: identifier })),
    response: favorite,
    statuses: [201],
    problems: ['NOT_FOUND', 'OWN_LISTING', 'ALREADY_EXISTS', 'LIMIT_REACHED'],
    handle: ({ caller, body, services }) =>
      services.call('ADD_FAVORITE', { ...viewerOf(caller), ...body }),
  }),
  route({
    name: 'listFavorites',
    method: 'GET',
    path: '/v1/favorites',
    summary: "List the caller's favorites, newest first",
    access: 'customer',
    query: pageQuery.extend({
      listingId: oneOrMany(z.array(identifier).max(LIMITS.pageSize)).optional(),
    }),
    response: pageOf(favorite),
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, query: { listingId: listingIds, ...page }, services }) =>
      services.call('LIST_FAVORITES', { ...viewerOf(caller), ...page, listingIds }),
  }),
  route({
    name: 'getFavorite',
    method: 'GET',
    path: '/v1/favorites/:id',
    summary: "Read a favorite by its id or its listing's",
    access: 'customer',
    params: idParam,
    response: favorite,
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, params, services }) =>
      services.call('GET_FAVORITE', { ...viewerOf(caller), favoriteOrListingId: params.id }),
  }),
  route({
    name: 'removeFavorite',
    method: 'DELETE',
    path: '/v1/favorites/:id',
    summary: "Remove a favorite by its id or its listing's, if it is there",
    access: 'customer',
    params: idParam,
    response: COMMANDS.REMOVE_FAVORITE.output,
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, params, services }) =>
      services.call('REMOVE_FAVORITE', { ...viewerOf(caller), favoriteOrListingId: params.id }),
  }),
];
