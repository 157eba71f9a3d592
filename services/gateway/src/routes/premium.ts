import { pageOf, payment, paymentAttempt } from '@holdfast/contracts';
import { premiumLevel, premiumPlan, premiumPurchase } from '@holdfast/contracts';
import { visibleOwner } from '../access/caller.ts';
import { viewerOf } from '../access/viewer.ts';
import { ignoringServerOwned } from './listing-parameters.ts';
import { idParam } from './parameters.ts';
import { route } from './route.ts';

const premiumOrder = paymentAttempt
  .partial()
  .extend({ level: premiumLevel })
  .refine((order) => order.paymentMethodId === undefined || order.returnUrl !== undefined, {
    path: ['returnUrl'],
    error: 'Expected beside paymentMethodId',
  });

export const premiumRoutes = [
  route({
    name: 'listPremiumPlans',
    method: 'GET',
    path: '/v1/premium-plans',
    summary: 'List the levels of premium, with their prices and durations',
    access: 'anyone',
    response: pageOf(premiumPlan),
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ services }) => services.call('LIST_PREMIUM_PLANS', {}),
  }),
  route({
    name: 'orderPremium',
    method: 'POST',
    path: '/v1/listings/:id/premium',
    summary: 'Order premium for your listing, and with a payment method pay for it at once',
    access: 'customer',
    params: idParam,
    body: ignoringServerOwned(premiumOrder),
    response: premiumPurchase.extend({ payment }),
    statuses: [201],
    problems: ['NOT_FOUND', 'WRONG_LISTING_STATE', 'NOT_PAYABLE', 'AMOUNT_NOT_CHARGEABLE'],
    async handle({ caller, params, body: { level, paymentMethodId, returnUrl }, services }) {
      const ofListing = { ...viewerOf(caller), listingId: params.id };
      const ordered = await services.call('ORDER_PREMIUM', { ...ofListing, level });
      const ofPayment = { owner: caller.owner, paymentId: ordered.paymentId };
      if (paymentMethodId === undefined || returnUrl === undefined) {
        return { ...ordered, payment: await services.call('GET_PAYMENT', ofPayment) };
      }
      // The two commands go to two services, so each keeps its own outcome for an idempotency key.
      const paid = await services.call('PAY_PAYMENT', { ...ofPayment, paymentMethodId, returnUrl });
      const latest = await services.call('GET_PREMIUM', ofListing);
      return { ...(latest.id === ordered.id ? latest : ordered), payment: paid };
    },
  }),
  route({
    name: 'getPremium',
    method: 'GET',
    path: '/v1/listings/:id/premium',
    summary: 'Read the latest order of premium for your listing',
    access: 'customer',
    params: idParam,
    response: premiumPurchase,
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, params, services }) =>
      services.call('GET_PREMIUM', { ...viewerOf(caller), listingId: params.id }),
  }),
  route({
    name: 'payPayment',
    method: 'POST',
    path: '/v1/payments/:id/pay',
    summary: 'Start or retry a payment by its id, such as one for premium',
    access: 'anyone',
    params: idParam,
    body: paymentAttempt,
    response: payment,
    statuses: [200],
    problems: ['NOT_FOUND', 'NOT_PAYABLE', 'AMOUNT_NOT_CHARGEABLE'],
    handle: ({ caller, params, body, services }) =>
      services.call('PAY_PAYMENT', { owner: visibleOwner(caller), paymentId: params.id, ...body }),
  }),
];
