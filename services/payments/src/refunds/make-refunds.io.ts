import type { Finding, Report } from '../calls/record-report.ts';
import type { Payment, Refund } from '../payments/payments.ts';
import { stripeAmount } from '../stripe/amounts.ts';
import { refusalOf, type PaymentProvider, type ProviderRefund } from '../stripe/provider.ts';

/**
 * Stripe's list is read first, since a key is forgotten after a day. A refund keeps its key even
 * after a 500: Stripe may yet carry that request out, and a new key would make a second refund.
 */
export async function makeRefunds(
  provider: PaymentProvider,
  payment: Payment,
  intentId: string,
): Promise<Report> {
  const standing = payment.refunds.filter(
    ({ status }) => status === 'pending' || status === 'succeeded',
  );
  const listed = standing.length > 0 ? await provider.listRefunds(intentId) : [];
  const report: Report = { findings: [] };
  for (const refund of standing) {
    const made = madeFor(refund, listed);
    if (made) report.findings.push(...findingsOf(refund, made));
    if (made || refund.status !== 'pending') continue;
    const { id, tries } = refund;
    const metadata = { holdfastPaymentId: payment.paymentId, refundId: id, try: String(tries) };
    const amount = stripeAmount(refund.amount, payment.currency);
    try {
      const key = `${payment.paymentId}:refund:${id}:${tries}`;
      const answer = await provider.createRefund(
        { payment_intent: intentId, amount, metadata },
        key,
      );
      report.findings.push(...findingsOf(refund, answer));
    } catch (error) {
      const refusal = refusalOf(error);
      if (!refusal?.isFinal) report.error = error;
      else report.findings.push({ kind: 'refund', refundId: id, failureReason: refusal.code });
    }
  }
  return report;
}

function hasFailed({ status }: ProviderRefund): boolean {
  return status === 'failed' || status === 'canceled';
}

/** An earlier try counts unless it failed. */
function madeFor({ id, tries }: Refund, listed: ProviderRefund[]): ProviderRefund | undefined {
  const own = listed.filter(({ metadata }) => metadata?.refundId === id);
  return (
    own.find((made) => !hasFailed(made)) ??
    own.find(({ metadata }) => metadata?.try === String(tries))
  );
}

function findingsOf({ id: refundId }: Refund, made: ProviderRefund): Finding[] {
  if (made.status === 'succeeded') return [{ kind: 'refund', refundId, failureReason: null }];
  if (!hasFailed(made)) return [];
  return [{ kind: 'refund', refundId, failureReason: made.failure_reason ?? 'unknown' }];
}
