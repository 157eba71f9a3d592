type Metadata = Record<string, string>;

interface Reason {
  code?: string | undefined;
  decline_code?: string | undefined;
  message?: string | undefined;
}

export interface Intent {
  id: string;
  status: string;
  last_payment_error: Reason | null;
  next_action: { redirect_to_url?: { url: string | null } } | null;
}

export interface ProviderRefund {
  status: string | null;
  failure_reason?: string;
  metadata: Metadata | null;
}

/** What is used of Stripe, in its own words. An error has a `statusCode` if Stripe answered. */
export interface PaymentProvider {
  createIntent(
    params: { amount: number; currency: string; description: string; metadata: Metadata },
    key: string,
  ): Promise<Intent>;
  confirmIntent(
    id: string,
    params: { payment_method: string; return_url: string },
    key: string,
  ): Promise<Intent>;
  cancelIntent(id: string, key: string): Promise<Intent>;
  readIntent(id: string): Promise<Intent>;
  createRefund(
    params: { payment_intent: string; amount: number; metadata: Metadata },
    key: string,
  ): Promise<ProviderRefund>;
  listRefunds(intentId: string): Promise<ProviderRefund[]>;
}

export interface Decline {
  code: string;
  message: string;
}

export function declineOf(reason: Reason | null): Decline {
  // The SDK gives an absent decline code as an empty text.
  const code = [reason?.decline_code, reason?.code].find(Boolean) ?? 'not_completed';
  return { code, message: reason?.message ?? 'The payment was not completed. Try again.' };
}

/**
 * An answer that the request's key would get again. After a 500, which is not final, the request
 * may have taken effect. Null for a failure after which the same request is worth sending again.
 */
export function refusalOf(error: unknown): (Decline & { isFinal: boolean }) | null {
  const { statusCode = 0, code, decline_code, message } = error as Reason & { statusCode?: number };
  if (![400, 402, 404, 500].includes(statusCode) || code === 'rate_limit') return null;
  // Only the message of a card's decline is written for buyers.
  const shown = statusCode === 402 ? message : undefined;
  return { ...declineOf({ code, decline_code, message: shown }), isFinal: statusCode !== 500 };
}

/** Stripe's own message is left out, since it may quote a key. */
export function describeError(error: unknown): string {
  const { statusCode, code, message } = error as Reason & { statusCode?: number };
  if (statusCode === undefined) return `Stripe did not answer: ${message ?? 'no reason is known'}`;
  return `Stripe answered ${statusCode}${code ? ` (${code})` : ''}`;
}
