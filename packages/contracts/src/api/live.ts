import { z } from 'zod';
import { problemSchema } from '../problems.ts';
import { identifier, isoTime, LIMITS, money, units } from '../values.ts';
import { cart } from './cart.ts';
import { offer } from './offer.ts';
import { order } from './order.ts';
import { appliedPromotion } from './quote.ts';

export const LIVE_PATH = '/ws';

export const LIVE_LIMITS = {
  messageBytes: 64 * 1024,
  messagesPerMinute: 120,
  firstMessageMs: 10_000,
  /** A client that has not answered one ping by the next is dropped. */
  heartbeatMs: 30_000,
  /** A client that is further behind than this is dropped. */
  unsentBytes: 1024 * 1024,
  /** A service announces the end of its log each second, so this long a silence is an outage. */
  silenceMs: 5000,
};

/** Product ids, not SKUs or barcodes. Null means every product. */
const productIds = z.array(identifier).max(LIMITS.lines).nullable();

/** What a client may send on the WebSocket, by type. */
export const LIVE_REQUESTS = {
  auth: z
    .object({
      type: z.literal('auth'),
      sessionId: z.guid('Expected a UUID').nullish(),
      /** A customer's token or the operator key. It wins over a session id. */
      token: z.string().min(1).nullish(),
      productIds: productIds.optional(),
    })
    .describe('Says who the client is. With no credentials it hears only availability.'),
  subscribe: z
    .object({ type: z.literal('subscribe'), productIds })
    .describe('Narrows availability to these products, in place of any earlier list.'),
  ping: z.object({ type: z.literal('ping') }).describe('Asks for a pong.'),
};

export const liveRequest = z.discriminatedUnion('type', [
  LIVE_REQUESTS.auth,
  LIVE_REQUESTS.subscribe,
  LIVE_REQUESTS.ping,
]);
export type LiveRequest = z.infer<typeof liveRequest>;

const ownBid = { listingId: z.string(), bidId: z.string(), amount: money };

/** What the gateway sends on the WebSocket, by type. */
export const LIVE_MESSAGES = {
  ready: z
    .object({ type: z.literal('ready') })
    .describe('The credentials were accepted. Read what you show: every later change will come.'),
  'availability.changed': z
    .object({ type: z.literal('availability.changed'), productId: z.string(), available: units })
    .describe("A product's available quantity. Changes in quick succession are merged."),
  'cart.updated': z
    .object({ type: z.literal('cart.updated'), cart })
    .describe("The caller's whole cart, after a change."),
  'promotion.applied': z
    .object({
      type: z.literal('promotion.applied'),
      cartId: z.string(),
      promotion: appliedPromotion,
    })
    .describe('Follows a cart.updated that has a promotion which the one before it lacked.'),
  'order.updated': z
    .object({ type: z.literal('order.updated'), order })
    .describe("One of the caller's orders, whole, after a change."),
  'item.outOfStock': z
    .object({
      type: z.literal('item.outOfStock'),
      /** `refused`: a hold or an order was refused. `short`: a warehouse lacked ordered units. */
      reason: z.enum(['refused', 'short']),
      productId: z.string(),
      /** The units that were asked for, or that are short. */
      quantity: units,
      /** What could be had, if refused. */
      available: units.nullable(),
      /** The order, if short. */
      orderId: z.string().nullable(),
    })
    .describe('The caller cannot have units that they asked for or ordered.'),
  'auction.updated': z
    .object({
      type: z.literal('auction.updated'),
      listingId: z.string(),
      currentBid: money.nullable(),
      bidCount: units,
    })
    .describe('A bid was placed or cancelled on a listing that the client names in productIds.'),
  'bid.outbid': z
    .object({ type: z.literal('bid.outbid'), ...ownBid, currentBid: money })
    .describe("Somebody else has taken the lead from the caller's bid."),
  'auction.won': z
    .object({ type: z.literal('auction.won'), ...ownBid, heldUntil: isoTime })
    .describe("The caller's bid has won, and the unit is held for them."),
  'auction.lost': z
    .object({ type: z.literal('auction.lost'), ...ownBid })
    .describe('An auction has ended, and the highest bid of the caller did not win.'),
  'offer.updated': z
    .object({
      type: z.literal('offer.updated'),
      offer: offer.pick({ id: true, listingId: true, sentBy: true, amount: true, status: true }),
    })
    .describe('An offer from or to the caller was made, or has ended.'),
  stale: z
    .object({ type: z.literal('stale') })
    .describe('The gateway cannot hear a service. A resync follows once it can.'),
  resync: z
    .object({ type: z.literal('resync') })
    .describe('Changes may have been missed. Read again what you show.'),
  subscribed: z
    .object({ type: z.literal('subscribed'), productIds })
    .describe('The answer to subscribe.'),
  pong: z.object({ type: z.literal('pong') }).describe('The answer to ping.'),
  error: problemSchema
    .extend({ type: z.literal('error') })
    .describe('A message was refused, or the connection is about to be closed.'),
};

export type LiveMessage = z.infer<(typeof LIVE_MESSAGES)[keyof typeof LIVE_MESSAGES]>;
