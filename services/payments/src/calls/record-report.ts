import { event, storable } from '@holdfast/contracts';
import { existing, type Draft } from '@holdfast/runtime/rules';
import { hasEnded, nameOf, payments, refundOf, type Payment } from '../payments/payments.ts';
import {
  declineOf,
  describeError,
  refusalOf,
  type Decline,
  type Intent,
} from '../stripe/provider.ts';
import { nextCallAtMs } from './next-call.ts';

const MAX_TEXT_LENGTH = 500;

export type Finding =
  | { kind: 'created'; intentId: string }
  | { kind: 'intent'; intent: Intent }
  | { kind: 'declined'; decline: Decline }
  | { kind: 'refund'; refundId: string; failureReason: string | null };

/** What a turn of calls found out, and the error that kept it from finding out more. */
export interface Report {
  findings: Finding[];
  error?: unknown;
}

/** `seen` is the payment as it was when the calls began. */
export function recordReport(draft: Draft, seen: Payment, { findings, error }: Report): void {
  const { paymentId } = seen;
  const current = (): Payment => existing(draft, payments, paymentId);
  for (const finding of findings) recordFinding(draft, current(), finding, seen.attempts);
  const isPrompted = current().calls.prompts !== seen.calls.prompts;
  draft.record(
    event('PAYMENT_CHECKED', {
      paymentId,
      nextAtMs: isPrompted
        ? draft.nowMs
        : nextCallAtMs(current(), draft.nowMs, error !== undefined),
      error: error === undefined ? null : storable(describeError(error), MAX_TEXT_LENGTH),
      keySpent: error !== undefined && refusalOf(error) !== null,
    }),
  );
}

function recordFinding(draft: Draft, payment: Payment, finding: Finding, attempt: number): void {
  if (finding.kind === 'refund') {
    recordRefund(draft, payment, finding.refundId, finding.failureReason);
  } else if (hasEnded(payment)) {
    return;
  } else if (finding.kind === 'created') {
    const { paymentId, intentId } = payment;
    if (intentId === null)
      draft.record(event('INTENT_CREATED', { paymentId, intentId: finding.intentId }));
  } else if (finding.kind === 'intent') {
    recordIntent(draft, payment, finding.intent, attempt === payment.attempts);
  } else {
    recordDecline(draft, payment, finding.decline);
  }
}

/** What was read before the latest attempt began says nothing of it, unless it is an end. */
function recordIntent(draft: Draft, payment: Payment, intent: Intent, isCurrent: boolean): void {
  const { paymentId, amount, currency } = payment;
  if (intent.status === 'succeeded') {
    draft.record(event('PAYMENT_SUCCEEDED', { ...nameOf(payment), amount, currency }));
  } else if (intent.status === 'canceled') {
    recordDecline(draft, payment, { code: 'canceled', message: 'The payment was cancelled.' });
    draft.record(event('PAYMENT_CANCELLED', nameOf(payment)));
  } else if (!isCurrent) {
    return;
  } else if (intent.status === 'requires_payment_method') {
    recordDecline(draft, payment, declineOf(intent.last_payment_error));
  } else {
    const status = intent.status === 'requires_action' ? 'requiresAction' : 'processing';
    if (status === payment.status && payment.confirmation === null) return;
    draft.record(event('INTENT_WAITING', { paymentId, status }));
  }
}

function recordDecline(draft: Draft, payment: Payment, { code, message }: Decline): void {
  if (payment.status === 'failed' || payment.withdrawn) return;
  const reason = { code, message: storable(message, MAX_TEXT_LENGTH) };
  draft.record(event('PAYMENT_FAILED', { ...nameOf(payment), ...reason }));
}

function recordRefund(
  draft: Draft,
  payment: Payment,
  refundId: string,
  reason: string | null,
): void {
  const refund = refundOf(payment, refundId);
  if (!refund || refund.status === 'failed') return;
  const terms = { ...nameOf(payment), refundId, amount: refund.amount };
  if (reason !== null) draft.record(event('REFUND_FAILED', { ...terms, reason }));
  else if (refund.status === 'pending') draft.record(event('REFUND_SUCCEEDED', terms));
}
