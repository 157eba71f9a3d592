import type { StripeBooks } from './stripe-books.ts';
import type { ConfirmParams, IntentParams, RefundParams } from './stripe-objects.ts';
import type { StripeIntent, StripeRefund } from './stripe-objects.ts';

interface StripeCalls {
  createIntent(params: IntentParams, key: string): Promise<StripeIntent>;
  confirmIntent(id: string, params: ConfirmParams, key: string): Promise<StripeIntent>;
  cancelIntent(id: string, key: string): Promise<StripeIntent>;
  readIntent(id: string): Promise<StripeIntent>;
  createRefund(params: RefundParams, key: string): Promise<StripeRefund>;
  listRefunds(intentId: string): Promise<StripeRefund[]>;
}

type Carrier = <Answer>(call: () => Answer) => Promise<Answer>;

/** The books as a provider for the payments service. `carry` may delay a call, or lose it. */
export function stripeInMemory(
  books: StripeBooks,
  carry: Carrier = (call) => Promise.resolve().then(call),
): StripeCalls {
  return {
    createIntent: (params, key) => carry(() => books.createIntent(params, key)),
    confirmIntent: (id, params, key) => carry(() => books.confirmIntent(id, params, key)),
    cancelIntent: (id, key) => carry(() => books.cancelIntent(id, key)),
    readIntent: (id) => carry(() => books.intent(id)),
    createRefund: (params, key) => carry(() => books.createRefund(params, key)),
    listRefunds: (intentId) => carry(() => books.refunds(intentId)),
  };
}
