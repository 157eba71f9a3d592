import { listing, listingChanges, listingReview, newListing, pageOf } from '@holdfast/contracts';
import { viewerOf } from '../access/viewer.ts';
import { ignoringServerOwned, listingQuery } from './listing-parameters.ts';
import { idParam } from './parameters.ts';
import { premiumRoutes } from './premium.ts';
import { route, type Route } from './route.ts';

export const listingRoutes: Route[] = [
  route({
    name: 'createListing',
    method: 'POST',
    path: '/v1/listings',
    summary: 'Make a listing, which waits for review',
    access: 'customer',
    body: ignoringServerOwned(newListing),
    response: listing,
    statuses: [201],
    problems: ['NOT_FOUND', 'LIMIT_REACHED'],
    handle: ({ caller, body, services }) =>
      services.call('CREATE_LISTING', { ...viewerOf(caller), terms: body }),
  }),
  route({
    name: 'listListings',
    method: 'GET',
    path: '/v1/listings',
    summary: 'List listings, premium first and then the newest',
    access: 'anyone',
    query: listingQuery,
    response: pageOf(listing),
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, query: { limit, cursor, ...filters }, services }) =>
      services.call('LIST_LISTINGS', { ...viewerOf(caller), limit, cursor, filters }),
  }),
  route({
    name: 'getListing',
    method: 'GET',
    path: '/v1/listings/:id',
    summary: 'Read a listing, which counts as a view',
    access: 'anyone',
    params: idParam,
    response: listing,
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, params, services }) =>
      services.call('GET_LISTING', { ...viewerOf(caller), listingId: params.id }),
  }),
  route({
    name: 'changeListing',
    method: 'PATCH',
    path: '/v1/listings/:id',
    summary: 'Change a listing; a change to what it says sends it back to review',
    access: 'customer',
    params: idParam,
    body: ignoringServerOwned(listingChanges),
    response: listing,
    statuses: [200],
    problems: ['NOT_FOUND', 'FORBIDDEN', 'WRONG_LISTING_STATE'],
    handle: ({ caller, params, body: changes, services }) =>
      services.call('CHANGE_LISTING', { ...viewerOf(caller), listingId: params.id, changes }),
  }),
  route({
    name: 'deleteListing',
    method: 'DELETE',
    path: '/v1/listings/:id',
    summary: 'Delete a listing, as its seller or a moderator',
    access: 'customer',
    params: idParam,
    response: listing,
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, params, services }) =>
      services.call('DELETE_LISTING', { ...viewerOf(caller), listingId: params.id }),
  }),
  route({
    name: 'reviewListing',
    method: 'POST',
    path: '/v1/listings/:id/review',
    summary: 'Approve or deny a listing, as a moderator',
    access: 'customer',
    params: idParam,
    body: listingReview,
    response: listing,
    statuses: [200],
    problems: ['NOT_FOUND', 'FORBIDDEN', 'WRONG_LISTING_STATE'],
    handle: ({ caller, params, body, services }) =>
      services.call('REVIEW_LISTING', { ...viewerOf(caller), listingId: params.id, ...body }),
  }),
  ...premiumRoutes,
];
