import type { WorkerContext } from '@holdfast/runtime';
import { payments } from '../payments/payments.ts';
import { describeError, type PaymentProvider } from '../stripe/provider.ts';
import { callStripe } from './call-stripe.io.ts';
import { recordReport } from './record-report.ts';

const MAX_IN_FLIGHT = 16;
/** Timers do not follow the wall clock when it is set, so none is trusted for long. */
const MAX_WAIT_MS = 30_000;
const SOONEST = { where: { calling: true }, orderBy: 'call_at_ms', limit: MAX_IN_FLIGHT + 1 };

/** Each payment has one turn of calls in flight at most. */
export async function makeCalls(context: WorkerContext, provider: PaymentProvider): Promise<void> {
  const { reader, signal } = context;
  const changed = context.watch(payments);
  const inFlight = new Set<string>();
  const crashes: unknown[] = [];
  const start = (paymentId: string): void => {
    inFlight.add(paymentId);
    void takeTurn(context, provider, paymentId)
      .catch((error: unknown) => crashes.push(error))
      .finally(() => {
        inFlight.delete(paymentId);
        changed.ring();
      });
  };

  while (!signal.aborted) {
    if (crashes.length > 0) throw crashes[0];
    let waitMs = MAX_WAIT_MS;
    for (const { paymentId, calls } of await reader.list(payments, SOONEST)) {
      if (inFlight.has(paymentId) || inFlight.size === MAX_IN_FLIGHT) continue;
      const dueInMs = (calls.nextAtMs ?? Infinity) - reader.nowMs();
      if (dueInMs <= 0) start(paymentId);
      else waitMs = Math.min(waitMs, dueInMs);
    }
    await changed.wait(waitMs);
  }
}

async function takeTurn(
  { reader, execute, logger, signal }: WorkerContext,
  provider: PaymentProvider,
  paymentId: string,
): Promise<void> {
  // The list may be older than the end of this payment's last turn.
  const payment = await reader.get(payments, paymentId);
  if (!payment || (payment.calls.nextAtMs ?? Infinity) > reader.nowMs()) return;
  const report = await callStripe(provider, payment);
  if (signal.aborted) return;
  await execute((draft) => recordReport(draft, payment, report));
  if (report.error === undefined) return;
  logger.warn({ paymentId, reason: describeError(report.error) }, 'A call to Stripe failed');
}
