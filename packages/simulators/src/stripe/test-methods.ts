import type { Decline, StripeIntent, StripeRefund } from './stripe-objects.ts';

interface TestMethod {
  /** What confirming with it leads to. */
  outcome: StripeIntent['status'] | Decline;
  refunds?: StripeRefund['status'];
}

function declined(reason: string, message: string, code = 'card_declined'): TestMethod {
  return { outcome: { code, decline_code: reason, message } };
}

const DECLINED = declined('generic_decline', 'The card was declined.');
const NO_FUNDS = declined('insufficient_funds', 'The card has insufficient funds.');

/** Named as Stripe's test payment methods are, but for the simulator's own `pm_simulated_…`. */
export const TEST_METHODS: ReadonlyMap<string, TestMethod> = new Map<string, TestMethod>([
  ['pm_card_visa', { outcome: 'succeeded' }],
  ['pm_card_mastercard', { outcome: 'succeeded' }],
  ['pm_card_amex', { outcome: 'succeeded' }],
  ['pm_card_chargeDeclined', DECLINED],
  ['pm_card_visa_chargeDeclined', DECLINED],
  ['pm_card_chargeDeclinedInsufficientFunds', NO_FUNDS],
  ['pm_card_visa_chargeDeclinedInsufficientFunds', NO_FUNDS],
  [
    'pm_card_chargeDeclinedExpiredCard',
    declined('expired_card', 'The card has expired.', 'expired_card'),
  ],
  ['pm_card_authenticationRequired', { outcome: 'requires_action' }],
  ['pm_card_threeDSecure2Required', { outcome: 'requires_action' }],
  ['pm_card_pendingRefund', { outcome: 'succeeded', refunds: 'pending' }],
  ['pm_card_refundFail', { outcome: 'succeeded', refunds: 'failed' }],
  ['pm_simulated_processing', { outcome: 'processing' }],
]);
