type Metadata = Record<string, string>;

export interface Decline {
  code: string;
  decline_code?: string;
  message: string;
}

export interface StripeIntent {
  id: string;
  object: 'payment_intent';
  amount: number;
  currency: string;
  status: 'requires_payment_method' | 'requires_action' | 'processing' | 'succeeded' | 'canceled';
  client_secret: string;
  payment_method: string | null;
  last_payment_error: Decline | null;
  next_action: {
    type: 'redirect_to_url';
    redirect_to_url: { url: string; return_url: string };
  } | null;
  metadata: Metadata;
}

export interface StripeRefund {
  id: string;
  object: 'refund';
  payment_intent: string;
  amount: number;
  status: 'pending' | 'succeeded' | 'failed';
  failure_reason?: string;
  metadata: Metadata;
}

export interface StripeEvent {
  type: string;
  data: { object: StripeIntent | StripeRefund };
}

export interface IntentParams {
  amount: number;
  currency: string;
  metadata: Metadata;
}

export interface ConfirmParams {
  payment_method: string;
  return_url: string;
}

export interface RefundParams {
  payment_intent: string;
  amount: number;
  metadata: Metadata;
}

/** It has the fields that the errors of Stripe's SDK have. */
export class StripeFailure extends Error {
  readonly code: string;
  readonly decline_code: string | undefined;

  constructor(
    readonly statusCode: number,
    readonly reason: Decline,
  ) {
    super(reason.message);
    this.code = reason.code;
    this.decline_code = reason.decline_code;
  }
}

export function failure(statusCode: number, code: string, message: string): StripeFailure {
  return new StripeFailure(statusCode, { code, message });
}
