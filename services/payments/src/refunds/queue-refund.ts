import { event, type Input, type Payload } from '@holdfast/contracts';
import { existing, type Decision, type Draft } from '@holdfast/runtime/rules';
import {
  nameOf,
  orderPayments,
  payments,
  refundOf,
  sumOfRefunds,
  type Payment,
} from '../payments/payments.ts';
import { unknownPayment } from '../payments/show-payments.ts';

export function queueRefund(
  draft: Draft,
  { paymentId, refundId, amount }: Payload<'REFUND_QUEUED'>,
): void {
  const payment = existing(draft, payments, paymentId);
  if (refundOf(payment, refundId)) return;
  const terms = { ...nameOf(payment), refundId, amount };
  draft.record(event('REFUND_QUEUED', terms));
  if (amount === 0) draft.record(event('REFUND_SUCCEEDED', terms));
  else if (amount > refundable(payment)) {
    draft.record(event('REFUND_FAILED', { ...terms, reason: 'exceeds_charge' }));
  }
}

export function retryRefund(
  draft: Draft,
  { paymentId, refundId }: Input<'RETRY_REFUND'>,
): Decision<null> {
  const payment = draft.get(payments, paymentId);
  if (!payment) return { problem: unknownPayment(paymentId) };
  const refund = refundOf(payment, refundId);
  const name = JSON.stringify(refundId);
  if (!refund)
    return { problem: { code: 'NOT_FOUND', detail: `The payment has no refund ${name}.` } };
  const { status, amount } = refund;
  if (status !== 'failed') {
    return {
      problem: {
        code: 'NOT_RETRYABLE',
        detail: `The refund ${name} is ${status}. Only a failed one is retried.`,
      },
    };
  }
  if (amount > refundable(payment)) {
    const detail = `The refund is of ${amount}, but ${refundable(payment)} of the charge is left.`;
    return { problem: { code: 'NOT_RETRYABLE', detail } };
  }
  draft.record(event('REFUND_QUEUED', { ...nameOf(payment), refundId, amount }));
  return { result: null };
}

export function noteSettled(
  draft: Draft,
  { orderId, refundId }: Payload<'ORDER_REFUND_SETTLED'>,
): void {
  const link = draft.get(orderPayments, orderId);
  const payment = link && draft.get(payments, link.paymentId);
  if (!payment || refundOf(payment, refundId)?.status !== 'failed') return;
  draft.record(event('REFUND_SETTLED', { paymentId: payment.paymentId, refundId }));
}

function refundable(payment: Payment): number {
  if (payment.status !== 'succeeded') return 0;
  return payment.amount - sumOfRefunds(payment, 'pending', 'succeeded', 'settled');
}
