import type { StripeSettings } from '@holdfast/contracts';
import Stripe from 'stripe';
import type { PaymentProvider } from './provider.ts';

const TIMEOUT_MS = 20_000;
const MAX_REFUNDS_LISTED = 10_000;

export function connectStripe({ secretKey, baseUrl }: StripeSettings): PaymentProvider {
  const { paymentIntents, refunds } = new Stripe(secretKey, {
    ...(baseUrl !== undefined && addressOf(new URL(baseUrl))),
    timeout: TIMEOUT_MS,
    // The service retries by itself, and across restarts.
    maxNetworkRetries: 0,
    telemetry: false,
  });
  return {
    createIntent: (params, idempotencyKey) =>
      paymentIntents.create(
        { ...params, allowed_payment_method_types: ['card'] },
        { idempotencyKey },
      ),
    confirmIntent: (id, params, idempotencyKey) =>
      paymentIntents.confirm(id, params, { idempotencyKey }),
    cancelIntent: (id, idempotencyKey) => paymentIntents.cancel(id, {}, { idempotencyKey }),
    readIntent: (id) => paymentIntents.retrieve(id),
    createRefund: (params, idempotencyKey) => refunds.create(params, { idempotencyKey }),
    listRefunds: (intentId) =>
      refunds
        .list({ payment_intent: intentId, limit: 100 })
        .autoPagingToArray({ limit: MAX_REFUNDS_LISTED }),
  };
}

function addressOf({ protocol, hostname, port }: URL): {
  protocol: 'http' | 'https';
  host: string;
  port: number;
} {
  const host = hostname.replace(/^\[|\]$/g, '');
  if (protocol === 'http:') return { protocol: 'http', host, port: Number(port) || 80 };
  return { protocol: 'https', host, port: Number(port) || 443 };
}
