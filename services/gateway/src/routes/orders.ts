import { COMMANDS, directOrderOptions, order, pageOf, requestedLines } from '@holdfast/contracts';
import { orderFilter, orderTimeline, ProblemError, checkoutOptions } from '@holdfast/contracts';
import { COUPON_REFUSALS, type Buyer, type OrderView, type ProblemCode } from '@holdfast/contracts';
import { buyerOf, visibleOwner } from '../access/caller.ts';
import type { Services } from '../calls/services.ts';
import { idParam, pageQuery } from './parameters.ts';
import { route } from './route.ts';

const ORDER_PROBLEMS: ProblemCode[] = [
  'INSUFFICIENT_STOCK',
  'NOT_FOR_SALE',
  'OWN_LISTING',
  'BELOW_MINIMUM_ORDER',
  'AMOUNT_TOO_LARGE',
  'PRICE_CHANGED',
  'PROMOTION_EXHAUSTED',
  'REFUSED_BY_SHOP',
  ...COUPON_REFUSALS,
];

/** Commerce stores a refusal for repeats, so the cart in it comes without its personal text. */
async function withCartNotes(error: unknown, buyer: Buyer, services: Services): Promise<never> {
  if (!(error instanceof ProblemError)) throw error;
  const { cart } = error.problem;
  if (typeof cart !== 'object' || cart === null || !('id' in cart)) throw error;
  const now = await services.call('GET_CART', buyer).catch(() => null);
  if (now === null || now.id !== cart.id) throw error;
  const { notes, metadata } = now;
  throw new ProblemError({ ...error.problem, cart: { ...cart, notes, metadata } });
}

export const orderRoutes = [
  route({
    name: 'checkOut',
    method: 'POST',
    path: '/v1/cart/checkout',
    summary: "Turn the cart's holds into an order",
    access: 'anyone',
    body: checkoutOptions,
    response: order,
    statuses: [201],
    problems: [...ORDER_PROBLEMS, 'CART_EMPTY', 'INSUFFICIENT_POINTS', 'INSUFFICIENT_CREDIT'],
    handle: ({ caller, body, services }) =>
      services
        .call('PURCHASE_CART', { ...buyerOf(caller), options: body })
        .catch((error: unknown) => withCartNotes(error, buyerOf(caller), services)),
  }),
  route({
    name: 'placeOrder',
    method: 'POST',
    path: '/v1/orders',
    summary: 'Place an order without a cart, whole or not at all',
    access: 'customer',
    body: directOrderOptions.extend({ items: requestedLines }),
    response: order,
    statuses: [201],
    problems: [...ORDER_PROBLEMS, 'UNKNOWN_PRODUCT', 'MAX_PER_CART_EXCEEDED'],
    handle({ caller, body: { items, ...options }, services, tryCoupon }) {
      const place = (): Promise<OrderView> =>
        services.call('PLACE_ORDER', { ...buyerOf(caller), items, options });
      return options.coupons?.length ? tryCoupon(place) : place();
    },
  }),
  route({
    name: 'listOrders',
    method: 'GET',
    path: '/v1/orders',
    summary: "List the caller's orders, newest first; an operator sees everyone's",
    access: 'anyone',
    query: pageQuery.extend({ status: orderFilter.optional() }),
    response: pageOf(order),
    statuses: [200],
    handle: ({ caller, query, services }) =>
      services.call('LIST_ORDERS', { owner: visibleOwner(caller), ...query }),
  }),
  route({
    name: 'getOrder',
    method: 'GET',
    path: '/v1/orders/:id',
    summary: 'Read an order',
    access: 'anyone',
    params: idParam,
    response: order,
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, params, services }) =>
      services.call('GET_ORDER', { owner: visibleOwner(caller), orderId: params.id }),
  }),
  route({
    name: 'cancelOrder',
    method: 'POST',
    path: '/v1/orders/:id/cancel',
    summary: 'Cancel an order; 202 while the warehouse is being asked',
    access: 'anyone',
    params: idParam,
    response: order,
    statuses: [200, 202],
    statusOf: ({ cancellation }) => (cancellation === 'pending' ? 202 : 200),
    problems: ['NOT_FOUND', 'NOT_CANCELLABLE'],
    handle: ({ caller, params, services }) =>
      services.call('CANCEL_ORDER', { owner: visibleOwner(caller), orderId: params.id }),
  }),
  route({
    name: 'getOrderTimeline',
    method: 'GET',
    path: '/v1/admin/orders/:id/timeline',
    summary: 'Read what has happened to an order, oldest first',
    access: 'operator',
    params: idParam,
    response: orderTimeline,
    statuses: [200],
    problems: ['NOT_FOUND'],
    async handle({ params: { id: orderId }, services }) {
      const parts = await Promise.all([
        services.call('GET_ORDER_STEPS', { orderId }),
        services.call('GET_SUBMISSION_STEPS', { orderId }),
      ]);
      const steps = parts.flatMap(({ data }) => data);
      return {
        data: steps.sort((a, b) => Date.parse(a.at) - Date.parse(b.at)),
        truncated: parts.some(({ truncated }) => truncated),
      };
    },
  }),
  route({
    name: 'retryOrder',
    method: 'POST',
    path: '/v1/admin/orders/:id/retry',
    summary: 'Queue the submissions that a warehouse refused again',
    access: 'operator',
    params: idParam,
    response: COMMANDS.RETRY_ORDER.output,
    statuses: [200],
    problems: ['NOT_FOUND', 'NOT_RETRYABLE'],
    handle: ({ params, services }) => services.call('RETRY_ORDER', { orderId: params.id }),
  }),
];
