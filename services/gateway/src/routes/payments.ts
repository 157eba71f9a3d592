import { identifier, pageOf, payment, paymentAttempt, paymentFilter } from '@holdfast/contracts';
import { paymentProvider, paymentRecord } from '@holdfast/contracts';
import { STRIPE_WEBHOOK_PATH, stripeEvent } from '@holdfast/contracts';
import { z } from 'zod';
import { visibleOwner } from '../access/caller.ts';
import { idParam, pageQuery } from './parameters.ts';
import { route, signedByStripe } from './route.ts';

export const paymentRoutes = [
  route({
    name: 'payOrder',
    method: 'POST',
    path: '/v1/orders/:id/payment',
    summary: "Start or retry an order's payment; a decline is a payment with the status failed",
    access: 'anyone',
    params: idParam,
    body: paymentAttempt,
    response: payment,
    statuses: [200],
    problems: ['NOT_FOUND', 'NOT_PAYABLE', 'AMOUNT_NOT_CHARGEABLE'],
    async handle({ caller, params, body, services }) {
      const order = { owner: visibleOwner(caller), orderId: params.id };
      // Payments then answers only once it has heard all that commerce knows of the order.
      await services.call('GET_ORDER', order);
      return services.call('PAY_ORDER', { ...order, ...body });
    },
  }),
  route({
    name: 'getPayment',
    method: 'GET',
    path: '/v1/payments/:id',
    summary: 'Read a payment, with its refunds',
    access: 'anyone',
    params: idParam,
    response: payment,
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, params, services }) =>
      services.call('GET_PAYMENT', { owner: visibleOwner(caller), paymentId: params.id }),
  }),
  signedByStripe({
    name: 'sendStripeEvent',
    method: 'POST',
    path: STRIPE_WEBHOOK_PATH,
    summary: 'Take a signed event from Stripe, as a hint to read its payment again',
    body: stripeEvent,
    response: z.object({}),
    statuses: [200],
    problems: ['NOT_FOUND'],
    async handle({ body, services }) {
      const paymentId = body.data.object.metadata?.holdfastPaymentId;
      return paymentId === undefined ? {} : services.call('RECHECK_PAYMENT', { paymentId });
    },
  }),
  route({
    name: 'listPayments',
    method: 'GET',
    path: '/v1/admin/payments',
    summary: 'List payments, newest first',
    access: 'operator',
    query: pageQuery.extend({ status: paymentFilter.optional() }),
    response: pageOf(paymentRecord),
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ query, services }) => services.call('LIST_PAYMENTS', query),
  }),
  route({
    name: 'getPaymentProvider',
    method: 'GET',
    path: '/v1/admin/payments/provider',
    summary: "Tell whether payments are simulated, or go to Stripe's test or live mode",
    access: 'operator',
    response: paymentProvider,
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ services }) => services.call('GET_PAYMENT_PROVIDER', {}),
  }),
  route({
    name: 'retryRefund',
    method: 'POST',
    path: '/v1/admin/payments/:id/refunds/:refundId/retry',
    summary: 'Ask Stripe again for a refund that failed',
    access: 'operator',
    params: idParam.extend({ refundId: identifier }),
    response: paymentRecord,
    statuses: [200],
    problems: ['NOT_FOUND', 'NOT_RETRYABLE'],
    handle: ({ params: { id: paymentId, refundId }, services }) =>
      services.call('RETRY_REFUND', { paymentId, refundId }),
  }),
];
