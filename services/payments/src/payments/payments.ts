import type { Payload, PaymentAttempt, PaymentRefund, PaymentStatus } from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';

export interface Refund extends PaymentRefund {
  /** One, and one more for each retry by an operator. */
  tries: number;
  queuedAtMs: number;
}

interface Calls {
  nextAtMs: number | null;
  /** Counts the reasons to call at once, so that one which comes during a call is not lost. */
  prompts: number;
  promptedAtMs: number;
  /** Counts the idempotency keys that would only replay an error. */
  spentKeys: number;
  error: string | null;
}

export interface Payment extends Payload<'PAYMENT_OPENED'> {
  sequence: number;
  createdAtMs: number;
  status: PaymentStatus;
  attempts: number;
  /** The attempt that Stripe has yet to answer. */
  confirmation: PaymentAttempt | null;
  /** Only this intent is ever confirmed, and an intent is charged at most once. */
  intentId: string | null;
  failure: { code: string; message: string } | null;
  withdrawn: boolean;
  refunds: Refund[];
  calls: Calls;
}

export const payments = defineTable<Payment>({
  name: 'payments',
  key: ['paymentId'],
  opens: {
    PAYMENT_OPENED: (terms, { position, timestamp }) => ({
      ...terms,
      sequence: position,
      createdAtMs: timestamp,
      status: 'pending',
      attempts: 0,
      confirmation: null,
      intentId: null,
      failure: null,
      withdrawn: false,
      refunds: [],
      calls: { nextAtMs: null, prompts: 0, promptedAtMs: timestamp, spentKeys: 0, error: null },
    }),
  },
  evolve: {
    CONFIRMATION_QUEUED: (state, { paymentMethodId, returnUrl }, { timestamp }) => ({
      ...prompted(state, timestamp),
      status: 'processing',
      attempts: state.attempts + 1,
      confirmation: { paymentMethodId, returnUrl },
      failure: null,
    }),
    INTENT_CREATED: (state, { intentId }, { timestamp }) => ({
      ...prompted(state, timestamp),
      intentId,
    }),
    INTENT_WAITING: (state, { status }) => answered(state, status),
    PAYMENT_FAILED: (state, { code, message }) => ({
      ...answered(state, 'failed'),
      failure: { code, message },
    }),
    PAYMENT_SUCCEEDED: (state) => answered(state, 'succeeded'),
    PAYMENT_CANCELLED: (state) => answered(state, 'cancelled'),
    PAYMENT_STOPPING: (state, _, { timestamp }) => ({
      ...prompted(state, timestamp),
      withdrawn: true,
      confirmation: null,
    }),
    PAYMENT_RECHECK_ASKED: (state, _, { timestamp }) => prompted(state, timestamp),
    PAYMENT_CHECKED: (state, { nextAtMs, error, keySpent }) => ({
      ...state,
      calls: {
        ...state.calls,
        nextAtMs,
        error,
        spentKeys: state.calls.spentKeys + Number(keySpent),
      },
    }),
    REFUND_QUEUED: (state, { refundId: id, amount }, { timestamp }) => {
      const tries = (refundOf(state, id)?.tries ?? 0) + 1;
      const others = state.refunds.filter((refund) => refund.id !== id);
      const queued = { id, amount, tries, queuedAtMs: timestamp, failureReason: null };
      return {
        ...prompted(state, timestamp),
        refunds: [...others, { ...queued, status: 'pending' }],
      };
    },
    REFUND_SUCCEEDED: (state, { refundId }) => withRefund(state, refundId, { status: 'succeeded' }),
    REFUND_SETTLED: (state, { refundId }) => withRefund(state, refundId, { status: 'settled' }),
    REFUND_FAILED: (state, { refundId, reason }) =>
      withRefund(state, refundId, { status: 'failed', failureReason: reason }),
  },
  columns: {
    sequence: ({ sequence }) => sequence,
    filters: ({ status, refunds }) =>
      refunds.some((refund) => refund.status === 'failed') ? [status, 'refundFailed'] : [status],
    calling: ({ calls }) => calls.nextAtMs !== null,
    call_at_ms: ({ calls }) => calls.nextAtMs,
  },
});

export const orderPayments = defineTable<{ paymentId: string }>({
  name: 'order_payments',
  key: ['orderId'],
  skips: ({ payload }) => 'orderId' in payload && payload.orderId === null,
  opens: { PAYMENT_OPENED: ({ paymentId }) => ({ paymentId }) },
});

export function nameOf({ paymentId, orderId, owner }: Payment): Payload<'PAYMENT_ATTEMPTED'> {
  return { paymentId, orderId, owner };
}

export function hasEnded({ status }: Payment): boolean {
  return status === 'succeeded' || status === 'cancelled';
}

export function refundOf({ refunds }: Payment, refundId: string): Refund | undefined {
  return refunds.find(({ id }) => id === refundId);
}

export function sumOfRefunds({ refunds }: Payment, ...statuses: Refund['status'][]): number {
  const counted = refunds.filter(({ status }) => statuses.includes(status));
  return counted.reduce((sum, { amount }) => sum + amount, 0);
}

function prompted(state: Payment, nowMs: number): Payment {
  const prompts = state.calls.prompts + 1;
  return { ...state, calls: { ...state.calls, prompts, nextAtMs: nowMs, promptedAtMs: nowMs } };
}

function answered(state: Payment, status: PaymentStatus): Payment {
  return { ...state, status, confirmation: null, failure: null };
}

function withRefund(state: Payment, id: string, change: Partial<Refund>): Payment {
  const refunds = state.refunds.map((each) => (each.id === id ? { ...each, ...change } : each));
  return { ...state, refunds };
}
