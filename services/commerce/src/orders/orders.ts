import { defineTable } from '@holdfast/runtime/rules';
import { opened } from '../shortages/shortage.ts';
import { withNewPart, withNewRefund, withPart, withPayment } from './order-changes.ts';
import { withRefund, withShortage } from './order-changes.ts';
import { isAwaitingPayment, needsAttention, statusOf } from './order-status.ts';
import type { Order } from './order.ts';

type Request = Pick<Order, 'orderId' | 'owner' | 'cartId' | 'ticket' | 'onShortage'>;

export const orders = defineTable<Order>({
  name: 'orders',
  key: ['orderId'],
  opens: {
    CHECKOUT_REQUESTED: requested,
    DIRECT_ORDER_REQUESTED: (request, logged) => requested({ ...request, cartId: null }, logged),
  },
  evolve: {
    ORDER_PRICED: (order, { quote }) => ({ ...order, quote }),
    ORDER_REFUSED: () => undefined,
    ORDER_PLACED: (order, { items, number }, { timestamp, position }) => ({
      ...order,
      items,
      placed: { atMs: timestamp, sequence: position, number },
    }),
    PAYMENT_REQUESTED: (order, { paymentId, expiresAtMs }) => ({
      ...order,
      payment: { paymentId, status: 'pending', expiresAtMs },
    }),
    ORDER_PAYMENT_FAILED: (order) => withPayment(order, 'failed'),
    ORDER_PAYMENT_RETRIED: (order) => withPayment(order, 'pending'),
    ORDER_PAID: (order) => withPayment(order, 'succeeded'),
    ORDER_WITHDRAWN: (order) => ({ ...withPayment(order, 'cancelled'), withdrawn: true }),
    ORDER_REFUND_GRANTED: withNewRefund,
    ORDER_REFUND_SUCCEEDED: (order, { refundId }) => withRefund(order, refundId, 'succeeded'),
    ORDER_REFUND_FAILED: (order, { refundId }) => withRefund(order, refundId, 'failed'),
    ORDER_REFUND_RETRIED: (order, { refundId }) => withRefund(order, refundId, 'pending'),
    ORDER_REFUND_SETTLED: (order, { refundId }) => withRefund(order, refundId, 'settled'),
    ORDER_PART_OPENED: withNewPart,
    ORDER_PART_ADVANCED: (order, { submissionId, status, reason }) =>
      withPart(order, submissionId, (part) => ({
        status,
        // Why a cancellation came too late stays true as the part moves on.
        reason: reason ?? (part.kept && status !== 'cancelled' ? part.reason : null),
      })),
    ORDER_PART_SHORTED: (order, { submissionId, items }) =>
      withPart(order, submissionId, ({ shortages }) => ({ shortages: [...shortages, ...items] })),
    ORDER_PART_KEPT: (order, { submissionId, reason }) =>
      withPart(order, submissionId, () => ({ kept: true, reason })),
    ORDER_CANCELLATION_REQUESTED: (order) => ({
      ...order,
      cancellationRequested: true,
      parts: order.parts.map((part) => ({ ...part, kept: false })),
    }),
    ORDER_CANCELLED: (order) => ({ ...order, cancelled: true }),
    ORDER_DETAILS_ERASED: (order) => ({ ...order, erased: true }),
    SHORTAGE_OPENED: (order, facts) => ({
      ...order,
      shortages: [...order.shortages, opened(facts)],
    }),
    SUBSTITUTE_REQUESTED: (order, { shortageId, nextCursor }) =>
      withShortage(order, shortageId, { nextCursor }),
    SHORTAGE_CANCELLED: (order, { shortageId, reason }) =>
      withShortage(order, shortageId, { remedy: 'cancelled', reason }),
    SHORTAGE_CREDITED: (order, { shortageId, reason, amount }) =>
      withShortage(order, shortageId, { remedy: 'credited', reason, credit: amount }),
    SHORTAGE_SUBSTITUTED: (order, { shortageId, quantity, items: [substitute = null] }) => ({
      ...withShortage(order, shortageId, { remedy: 'substituted', reason: 'chosen', substitute }),
      unqueued: [...order.unqueued, { shortageId, quantity }],
    }),
  },
  skips: ({ type, payload }) => type === 'PAYMENT_REQUESTED' && payload.orderId === null,
  columns: {
    owner: ({ owner }) => owner,
    status: statusOf,
    attention: needsAttention,
    sequence: ({ placed }) => placed?.sequence ?? null,
    cart_id: ({ placed, cartId }) => (placed ? cartId : null),
  },
  dueAtMs: (order) => (isAwaitingPayment(order) ? (order.payment?.expiresAtMs ?? null) : null),
});

function requested(request: Request, { position }: { position: number }): Order {
  const { orderId, owner, cartId, ticket, onShortage } = request;
  const asked = { orderId, owner, cartId, ticket, onShortage, requestPosition: position };
  const untouched = { placed: null, items: [], parts: [], shortages: [], unqueued: [] };
  const uncancelled = { cancellationRequested: false, cancelled: false, withdrawn: false };
  const unpriced = { quote: null, payment: null, refunds: [] };
  return { ...asked, ...untouched, ...uncancelled, ...unpriced, erased: false };
}
