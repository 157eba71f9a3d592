import { event, type Payload } from '@holdfast/contracts';
import type { Draft, Reactions, View } from '@holdfast/runtime/rules';
import { refundLatePayment } from '../refunds/grant-refund.ts';
import { isAwaitingPayment } from './order-status.ts';
import type { Order } from './order.ts';
import { orders } from './orders.ts';
import { releaseOrder } from './release-order.ts';

export const followPayments: Reactions = {
  PAYMENT_SUCCEEDED: onPaid,
  PAYMENT_FAILED(draft, failed) {
    const order = orderOf(draft, failed);
    if (!order || !isAwaitingPayment(order)) return;
    draft.record(event('ORDER_PAYMENT_FAILED', { ...nameOf(order), code: failed.code }));
  },
  PAYMENT_ATTEMPTED(draft, attempted) {
    const order = orderOf(draft, attempted);
    if (order?.payment?.status !== 'failed') return;
    draft.record(event('ORDER_PAYMENT_RETRIED', nameOf(order)));
  },
  REFUND_SUCCEEDED(draft, refund) {
    const order = orderOf(draft, refund);
    if (!order) return;
    draft.record(event('ORDER_REFUND_SUCCEEDED', { ...nameOf(order), refundId: refund.refundId }));
  },
  REFUND_QUEUED(draft, { refundId, ...payment }) {
    const order = orderOf(draft, payment);
    const refund = order?.refunds.find((each) => each.refundId === refundId);
    if (!order || refund?.status !== 'failed') return;
    draft.record(event('ORDER_REFUND_RETRIED', { ...nameOf(order), refundId }));
  },
  REFUND_FAILED(draft, { refundId, reason, ...payment }) {
    const order = orderOf(draft, payment);
    if (order) draft.record(event('ORDER_REFUND_FAILED', { ...nameOf(order), refundId, reason }));
  },
};

/** The clock does not matter here: until its cancellation is recorded, the order has its stock. */
function onPaid(draft: Draft, success: Payload<'PAYMENT_SUCCEEDED'>): void {
  const { paymentId, amount, currency } = success;
  const order = orderOf(draft, success);
  if (!order || order.payment?.status === 'succeeded') return;
  if (order.withdrawn) return refundLatePayment(draft, order, amount);
  draft.record(event('ORDER_PAID', { ...nameOf(order), paymentId, amount, currency }));
  releaseOrder(draft, order.orderId);
}

function orderOf(
  view: View,
  { orderId, paymentId }: Payload<'PAYMENT_ATTEMPTED'>,
): Order | undefined {
  const order = orderId === null ? undefined : view.get(orders, orderId);
  return order?.payment?.paymentId === paymentId ? order : undefined;
}

function nameOf({ orderId, owner }: Order): { orderId: string; owner: string } {
  return { orderId, owner };
}
