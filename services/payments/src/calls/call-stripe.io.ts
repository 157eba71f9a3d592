import type { PaymentAttempt } from '@holdfast/contracts';
import type { Payment } from '../payments/payments.ts';
import { makeRefunds } from '../refunds/make-refunds.io.ts';
import { stripeAmount } from '../stripe/amounts.ts';
import { refusalOf, type Intent, type PaymentProvider } from '../stripe/provider.ts';
import type { Finding, Report } from './record-report.ts';

/** One turn of calls for a payment. After a crash it is safe to take again. */
export async function callStripe(provider: PaymentProvider, payment: Payment): Promise<Report> {
  const { status, intentId, confirmation, withdrawn } = payment;
  try {
    if (intentId === null)
      return { findings: confirmation ? [await create(provider, payment)] : [] };
    if (status === 'succeeded') return await makeRefunds(provider, payment, intentId);
    if (confirmation)
      return { findings: [await confirm(provider, payment, intentId, confirmation)] };
    const read = await provider.readIntent(intentId);
    const intent = withdrawn ? await cancel(provider, payment, read) : read;
    return { findings: [{ kind: 'intent', intent }] };
  } catch (error) {
    return { findings: [], error };
  }
}

/** A new key may make a second intent, but one that is never recorded is never confirmed. */
async function create(provider: PaymentProvider, payment: Payment): Promise<Finding> {
  const { paymentId, orderId, amount, currency, description, attempts, calls } = payment;
  const params = {
    amount: stripeAmount(amount, currency),
    currency: currency.toLowerCase(),
    description,
    metadata: { holdfastPaymentId: paymentId, ...(orderId !== null && { orderId }) },
  };
  try {
    const key = `${paymentId}:create:${attempts}:${calls.spentKeys}`;
    return { kind: 'created', intentId: (await provider.createIntent(params, key)).id };
  } catch (error) {
    const refusal = refusalOf(error);
    if (!refusal?.isFinal) throw error;
    return { kind: 'declined', decline: refusal };
  }
}

async function confirm(
  provider: PaymentProvider,
  { paymentId, attempts }: Payment,
  intentId: string,
  { paymentMethodId, returnUrl }: PaymentAttempt,
): Promise<Finding> {
  const params = { payment_method: paymentMethodId, return_url: returnUrl };
  try {
    const key = `${paymentId}:confirm:${attempts}`;
    return { kind: 'intent', intent: await provider.confirmIntent(intentId, params, key) };
  } catch (error) {
    const refusal = refusalOf(error);
    if (!refusal) throw error;
    // The intent may have moved on: by this very request, or by the buyer's 3-D Secure.
    const intent = await provider.readIntent(intentId);
    const isDeclined =
      intent.status === 'requires_payment_method' ||
      (refusal.isFinal && intent.status === 'requires_action');
    return isDeclined ? { kind: 'declined', decline: refusal } : { kind: 'intent', intent };
  }
}

/** One that is processing cannot be cancelled, and is read until the bank has answered. */
async function cancel(
  provider: PaymentProvider,
  { paymentId, calls }: Payment,
  intent: Intent,
): Promise<Intent> {
  if (!intent.status.startsWith('requires_')) return intent;
  return provider.cancelIntent(intent.id, `${paymentId}:cancel:${calls.spentKeys}`);
}
