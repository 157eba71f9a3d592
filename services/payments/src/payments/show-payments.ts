import { ProblemError, toIsoTime } from '@holdfast/contracts';
import type { Input, Output, PaymentRecord, Problem } from '@holdfast/contracts';
import { newestFirst, type Reader } from '@holdfast/runtime/rules';
import { payments, sumOfRefunds, type Payment } from './payments.ts';

export function unknownPayment(paymentId: string): Problem {
  return { code: 'NOT_FOUND', detail: `There is no payment ${JSON.stringify(paymentId)}.` };
}

export async function findPayment(
  reader: Reader,
  { paymentId, owner }: Input<'GET_PAYMENT'>,
): Promise<Payment> {
  const payment = await reader.get(payments, paymentId);
  if (payment && (owner === null || owner === payment.owner)) return payment;
  throw new ProblemError(unknownPayment(paymentId));
}

export async function listPayments(
  reader: Reader,
  { status, ...page }: Input<'LIST_PAYMENTS'>,
): Promise<Output<'LIST_PAYMENTS'>> {
  const { data, nextCursor } = await newestFirst(
    reader,
    payments,
    status && { filters: [status] },
    page,
  );
  return { data: data.map(paymentRecord), nextCursor };
}

export function paymentView(payment: Payment): Output<'GET_PAYMENT'> {
  const { paymentId: id, orderId, status, amount, currency, failure } = payment;
  return {
    id,
    orderId,
    status,
    amount,
    currency,
    amountRefunded: sumOfRefunds(payment, 'succeeded'),
    nextAction: null,
    failure,
    refunds: payment.refunds.map(({ tries, queuedAtMs, ...refund }) => refund),
    createdAt: toIsoTime(payment.createdAtMs),
    expiresAt: toIsoTime(payment.expiresAtMs),
  };
}

export function paymentRecord(payment: Payment): PaymentRecord {
  return { ...paymentView(payment), intentId: payment.intentId, error: payment.calls.error };
}
