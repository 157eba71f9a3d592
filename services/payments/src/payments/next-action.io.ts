import { ProblemError, type Output } from '@holdfast/contracts';
import type { PaymentProvider } from '../stripe/provider.ts';
import type { Payment } from './payments.ts';
import { paymentView } from './show-payments.ts';

/** The address of 3-D Secure holds the intent's client secret, so it is fetched and never stored. */
export async function withNextAction(
  payment: Payment,
  provider: PaymentProvider,
): Promise<Output<'GET_PAYMENT'>> {
  const view = paymentView(payment);
  const { status, intentId, withdrawn } = payment;
  if (status !== 'requiresAction' || intentId === null || withdrawn) return view;
  const intent = await provider.readIntent(intentId).catch(() => {
    const detail = "Stripe did not give the payment's next action. Try again.";
    throw new ProblemError({ code: 'UNAVAILABLE', detail });
  });
  const url = intent.next_action?.redirect_to_url?.url;
  // The buyer has answered, and the outcome is yet to be recorded.
  if (intent.status !== 'requires_action') return { ...view, status: 'processing' };
  return { ...view, nextAction: url ? { type: 'redirect', url } : null };
}
