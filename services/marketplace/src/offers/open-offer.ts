import type { Input, Problem } from '@holdfast/contracts';
import type { Decision, View } from '@holdfast/runtime/rules';
import type { Listing } from '../listings/listings.ts';
import { isOpen } from '../listings/visibility.ts';
import { maySee, noSuchOffer, offers, type Offer } from './offers.ts';

/** Decides a step that only one party may take, and only while the offer is pending. */
export function withOpenOffer(
  view: View,
  { viewer, offerId }: Input<'ACCEPT_OFFER'>,
  party: 'sender' | 'recipient',
  decide: (offer: Offer) => Decision<string>,
): Decision<string> {
  const offer = view.get(offers, offerId);
  if (!offer || !maySee(offer, viewer)) return { problem: noSuchOffer(offerId) };
  const recipient = offer.sentBy === 'buyer' ? offer.seller : offer.buyer;
  if (viewer.owner !== (party === 'sender' ? offer[offer.sentBy] : recipient)) {
    return { problem: { code: 'FORBIDDEN', detail: `Only the offer's ${party} can do this.` } };
  }
  if (offer.acceptance !== null) return { waitFor: offer.acceptance };
  if (offer.status === 'PENDING' && view.nowMs < offer.expiresAtMs) return decide(offer);
  const status = offer.status === 'PENDING' ? 'EXPIRED' : offer.status;
  const detail = `The offer is ${status}, and no longer open. The buyer can make a new one.`;
  return { problem: { code: 'OFFER_NOT_OPEN', detail } };
}

export function notOnSale(listing: Listing, nowMs: number): Problem | null {
  if (isOpen(listing, nowMs)) return null;
  return { code: 'WRONG_LISTING_STATE', detail: 'The listing is not on sale now.' };
}
