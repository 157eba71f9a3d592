import {
  bid,
  identifier,
  newOffer,
  offer,
  offerRole,
  offerStatus,
  pageOf,
  proposedPrice,
  type ProblemCode,
} from '@holdfast/contracts';
import { z } from 'zod';
import { viewerOf } from '../access/viewer.ts';
import { ignoring } from './ignoring.ts';
import { idParam, pageQuery } from './parameters.ts';
import { route, type Route } from './route.ts';

const bidParams = idParam.extend({ bidId: identifier });
const bidBody = ignoring(serverFields(bid, proposedPrice), proposedPrice.strict());
const offerBody = ignoring(serverFields(offer, newOffer), newOffer.strict());
const offerQuery = pageQuery.extend({
  role: offerRole.optional(),
  status: z
    .preprocess((value) => [value].flat(), z.array(offerStatus).max(offerStatus.options.length))
    .optional(),
});

const STEP_PROBLEMS: ProblemCode[] = ['NOT_FOUND', 'FORBIDDEN', 'OFFER_NOT_OPEN'];

const bidRoutes = [
  route({
    name: 'placeBid',
    method: 'POST',
    path: '/v1/listings/:id/bids',
    summary: 'Bid on an auction',
    access: 'customer',
    params: idParam,
    body: bidBody,
    response: bid,
    statuses: [201],
    problems: ['NOT_FOUND', 'OWN_LISTING', 'AUCTION_NOT_OPEN', 'BID_TOO_LOW'],
    handle: ({ caller, params, body, services }) =>
      services.call('PLACE_BID', { ...body, viewer: viewerOf(caller), listingId: params.id }),
  }),
  route({
    name: 'listBids',
    method: 'GET',
    path: '/v1/listings/:id/bids',
    summary: "List an auction's bids, highest first, without the cancelled ones",
    access: 'anyone',
    params: idParam,
    query: pageQuery,
    response: pageOf(bid),
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, params, query, services }) =>
      services.call('LIST_BIDS', { ...query, viewer: viewerOf(caller), listingId: params.id }),
  }),
  route({
    name: 'getBid',
    method: 'GET',
    path: '/v1/listings/:id/bids/:bidId',
    summary: 'Read a bid, as its bidder or an admin',
    access: 'customer',
    params: bidParams,
    response: bid,
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, params: { id, bidId }, services }) =>
      services.call('GET_BID', { viewer: viewerOf(caller), listingId: id, bidId }),
  }),
  route({
    name: 'cancelBid',
    method: 'DELETE',
    path: '/v1/listings/:id/bids/:bidId',
    summary: 'Cancel a bid before the auction ends, as its bidder or an admin',
    access: 'customer',
    params: bidParams,
    response: bid,
    statuses: [200],
    problems: ['NOT_FOUND', 'AUCTION_NOT_OPEN'],
    handle: ({ caller, params: { id, bidId }, services }) =>
      services.call('CANCEL_BID', { viewer: viewerOf(caller), listingId: id, bidId }),
  }),
  route({
    name: 'listOwnBids',
    method: 'GET',
    path: '/v1/bids',
    summary: "List the caller's bids, newest first",
    access: 'customer',
    query: pageQuery,
    response: pageOf(bid),
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, query, services }) =>
      services.call('LIST_OWN_BIDS', { ...query, viewer: viewerOf(caller) }),
  }),
];

const offerRoutes = [
  route({
    name: 'makeOffer',
    method: 'POST',
    path: '/v1/listings/:id/offers',
    summary: 'Offer a price for one unit of a listing',
    access: 'customer',
    params: idParam,
    body: offerBody,
    response: offer,
    statuses: [201],
    problems: [
      'NOT_FOUND',
      'OWN_LISTING',
      'OFFERS_NOT_ACCEPTED',
      'WRONG_LISTING_STATE',
      'OFFER_ALREADY_OPEN',
      'LIMIT_REACHED',
    ],
    handle: ({ caller, params, body, services }) =>
      services.call('MAKE_OFFER', { ...body, viewer: viewerOf(caller), listingId: params.id }),
  }),
  route({
    name: 'listListingOffers',
    method: 'GET',
    path: '/v1/listings/:id/offers',
    summary: 'List the offers on a listing that the caller may see, newest first',
    access: 'customer',
    params: idParam,
    query: offerQuery,
    response: pageOf(offer),
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, params, query, services }) =>
      services.call('LIST_OFFERS', { ...query, viewer: viewerOf(caller), listingId: params.id }),
  }),
  route({
    name: 'listOffers',
    method: 'GET',
    path: '/v1/offers',
    summary: "List the offers from and to the caller, or for an admin everyone's, newest first",
    access: 'customer',
    query: offerQuery.extend({ listingId: identifier.optional() }),
    response: pageOf(offer),
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, query, services }) =>
      services.call('LIST_OFFERS', { ...query, viewer: viewerOf(caller) }),
  }),
  route({
    name: 'getOffer',
    method: 'GET',
    path: '/v1/offers/:id',
    summary: 'Read an offer, as one of its parties or an admin',
    access: 'customer',
    params: idParam,
    response: offer,
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, params, services }) =>
      services.call('GET_OFFER', { viewer: viewerOf(caller), offerId: params.id }),
  }),
  route({
    name: 'counterOffer',
    method: 'POST',
    path: '/v1/offers/:id/counter',
    summary: 'Answer an offer with another, as its recipient',
    access: 'customer',
    params: idParam,
    body: offerBody,
    response: offer,
    statuses: [201],
    problems: [...STEP_PROBLEMS, 'WRONG_LISTING_STATE'],
    handle: ({ caller, params, body, services }) =>
      services.call('COUNTER_OFFER', { ...body, viewer: viewerOf(caller), offerId: params.id }),
  }),
  step(
    'accept',
    'ACCEPT_OFFER',
    'Accept an offer, as its recipient; a unit is held for the buyer',
    ['WRONG_LISTING_STATE', 'INSUFFICIENT_STOCK'],
  ),
  step('decline', 'DECLINE_OFFER', 'Decline an offer, as its recipient'),
  step('withdraw', 'WITHDRAW_OFFER', 'Withdraw an offer, as its sender'),
];

export const bargainingRoutes: Route[] = [...bidRoutes, ...offerRoutes];

function serverFields(shown: z.ZodObject, sent: z.ZodObject): string[] {
  return ['owner', ...Object.keys(shown.shape).filter((field) => !(field in sent.shape))];
}

function step(
  verb: string,
  command: 'ACCEPT_OFFER' | 'DECLINE_OFFER' | 'WITHDRAW_OFFER',
  summary: string,
  problems: ProblemCode[] = [],
): Route {
  return route({
    name: `${verb}Offer`,
    method: 'POST',
    path: `/v1/offers/:id/${verb}`,
    summary,
    access: 'customer',
    params: idParam,
    response: offer,
    statuses: [200],
    problems: [...STEP_PROBLEMS, ...problems],
    handle: ({ caller, params, services }) =>
      services.call(command, { viewer: viewerOf(caller), offerId: params.id }),
  });
}
