import { hasEnded, type Payment } from '../payments/payments.ts';

const DAY_MS = 86_400_000;
const MIN_WAIT_MS = 1000;
/** Only an attempt that ended in an error of Stripe's own can still succeed. */
const MIN_WAIT_AFTER_FAILURE_MS = 60_000;
const MAX_WAIT_MS = 900_000;
/** A bank may send a refund back for about this long. */
const REFUND_WATCH_MS = 30 * DAY_MS;
const REFUND_WAIT_MS = 3 * DAY_MS;

/** Each wait is half of the time since there was last a reason to call at once. */
export function nextCallAtMs(payment: Payment, nowMs: number, callFailed: boolean): number | null {
  const { status, intentId, withdrawn, refunds, calls } = payment;
  const waitMs = Math.min(Math.floor((nowMs - calls.promptedAtMs) / 2), MAX_WAIT_MS);
  const backedOff = (leastMs: number): number => nowMs + Math.max(leastMs, waitMs);
  if (status === 'failed' && !withdrawn) {
    return intentId === null ? null : backedOff(MIN_WAIT_AFTER_FAILURE_MS);
  }
  if (!hasEnded(payment) || refunds.some((refund) => refund.status === 'pending')) {
    return backedOff(MIN_WAIT_MS);
  }
  const made = refunds.filter((refund) => refund.status === 'succeeded');
  if (callFailed && made.length > 0) return backedOff(MIN_WAIT_MS);
  const isWatched = made.some(({ queuedAtMs }) => nowMs - queuedAtMs < REFUND_WATCH_MS);
  return isWatched ? nowMs + REFUND_WAIT_MS : null;
}
