import { event, premiumLevel, type Input, type Settings } from '@holdfast/contracts';
import type { Decision, Draft } from '@holdfast/runtime/rules';
import { listings, mayBePremium, premiumOf } from '../listings/listings.ts';
import { noSuchListing, wrongState } from '../listings/visibility.ts';
import { cancelOpenPurchase, isUnpaid, latestPurchase } from './purchases.ts';

/** Results in the payment's id. Asking again for a level that is unpaid gives the same one. */
export function orderPremium(
  draft: Draft,
  { listingId, owner, level }: Input<'ORDER_PREMIUM'>,
  { currency, payments, marketplace }: Settings,
): Decision<string> {
  const listing = draft.get(listings, listingId);
  const latest = latestPurchase(draft, listingId);
  if (listing?.owner !== owner || listing.status === 'deleted') {
    return { problem: noSuchListing(listingId) };
  }
  if (!payments.enabled) {
    const detail = 'This shop takes no payments, so it sells no premium. See payments.enabled.';
    return { problem: { code: 'NOT_PAYABLE', detail } };
  }
  if (!mayBePremium(listing)) {
    return { problem: wrongState(listing, 'Premium is for one that is active or in review.') };
  }
  const held = premiumOf(listing, draft.nowMs)?.level;
  if (held && premiumLevel.options.indexOf(level) < premiumLevel.options.indexOf(held)) {
    return { problem: wrongState(listing, `It has ${held}. Buy ${level} once that has run out.`) };
  }
  if (latest && isUnpaid(latest) && latest.level === level) return { result: latest.paymentId };
  cancelOpenPurchase(draft, listingId);
  const { price: amount, duration: durationMs } = marketplace.premium[level];
  const expiresAtMs = draft.nowMs + marketplace.premium.timeToPay;
  const terms = { paymentId: draft.newId(), owner, amount, currency, expiresAtMs };
  const description = `Premium (${level}) for the listing ${listingId}`;
  draft.record(
    event('PREMIUM_ORDERED', { ...terms, listingId, level, durationMs }),
    event('PREMIUM_PAYMENT_REQUESTED', { ...terms, orderId: null, description }),
  );
  return { result: terms.paymentId };
}
