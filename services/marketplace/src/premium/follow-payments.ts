import { event, type Payload } from '@holdfast/contracts';
import { derivedId, existing, type Draft, type Reactions } from '@holdfast/runtime/rules';
import { factsOf, listings, premiumOf } from '../listings/listings.ts';
import { recordListing } from '../listings/record-listing.ts';
import { isUnpaid, purchases, type Purchase } from './purchases.ts';

type PaymentName = Payload<'PAYMENT_ATTEMPTED'>;

export function paymentReactions(activatesListing: boolean): Reactions {
  return {
    PAYMENT_ATTEMPTED: (draft, payment) => moveOn(draft, payment, 'processing'),
    PAYMENT_FAILED: (draft, payment) => moveOn(draft, payment, 'pending'),
    PAYMENT_CANCELLED: (draft, payment) => moveOn(draft, payment, 'canceled'),
    PAYMENT_SUCCEEDED(draft, payment) {
      const purchase = purchaseOf(draft, payment);
      if (!purchase || purchase.status === 'paid' || purchase.isRefunded) return;
      // A listing that ends or is denied cancels its purchase in the same commit.
      if (purchase.status === 'canceled') refund(draft, purchase);
      else grant(draft, purchase, activatesListing);
    },
  };
}

function purchaseOf(draft: Draft, { orderId, paymentId }: PaymentName): Purchase | undefined {
  return orderId === null ? draft.get(purchases, paymentId) : undefined;
}

function moveOn(draft: Draft, payment: PaymentName, status: Purchase['status']): void {
  const purchase = purchaseOf(draft, payment);
  if (!purchase || !isUnpaid(purchase) || purchase.status === status) return;
  draft.record(event('PREMIUM_STATUS_CHANGED', { paymentId: purchase.paymentId, status }));
}

/** More of the same level adds to its time. A higher level starts afresh. */
function grant(draft: Draft, purchase: Purchase, activatesListing: boolean): void {
  const { paymentId, listingId, level, durationMs } = purchase;
  const listing = existing(draft, listings, listingId);
  const held = premiumOf(listing, draft.nowMs);
  const untilMs = (held?.level === level ? held.untilMs : draft.nowMs) + durationMs;
  const status = activatesListing ? 'active' : listing.status;
  draft.record(event('PREMIUM_STATUS_CHANGED', { paymentId, status: 'paid' }));
  recordListing(draft, { ...factsOf(listing), status, premium: { level, untilMs } });
}

function refund(draft: Draft, { paymentId, owner, amount }: Purchase): void {
  const refundId = derivedId('premium-refund', paymentId);
  draft.record(
    event('PREMIUM_REFUND_REQUESTED', { paymentId, orderId: null, owner, refundId, amount }),
  );
}
