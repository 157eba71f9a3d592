import { event, invalidField, OFFER_LIMITS } from '@holdfast/contracts';
import type { Input, NewOffer, OfferTerms, Problem } from '@holdfast/contracts';
import { existing, rowId, type Decision, type Draft, type View } from '@holdfast/runtime/rules';
import { refusalOfBuyer, wrongCurrency } from '../claims/buyers.ts';
import { claims } from '../claims/claims.ts';
import { listings, type Listing } from '../listings/listings.ts';
import { noSuchListing } from '../listings/visibility.ts';
import { openOffers, termsOfOffer } from './offers.ts';
import { notOnSale, withOpenOffer } from './open-offer.ts';

const DAY_MS = 24 * 3600e3;

/** Results in the offer's id. */
export function makeOffer(
  draft: Draft,
  input: Input<'MAKE_OFFER'>,
  lifetimeMs: number,
): Decision<string> {
  const { viewer, listingId, amount } = input;
  const listing = draft.get(listings, listingId);
  const crowded = noRoom(draft, listingId, viewer.owner);
  if (!listing) return { problem: noSuchListing(listingId) };
  const problem =
    refusalOfBuyer(listing, viewer) ??
    takesNoOffers(listing) ??
    refusalOfTerms(listing, input, draft.nowMs) ??
    crowded;
  if (problem) return { problem };
  const offerId = draft.newId();
  const parties = { buyer: viewer.owner, seller: listing.owner, sentBy: 'buyer' } as const;
  const terms = { listingId, offerId, ...parties, amount, currency: listing.currency };
  send(draft, { ...terms, parentOfferId: null }, input, lifetimeMs);
  return { result: offerId };
}

/** Results in the new offer's id. */
export function counterOffer(
  draft: Draft,
  input: Input<'COUNTER_OFFER'>,
  lifetimeMs: number,
): Decision<string> {
  return withOpenOffer(draft, input, 'recipient', (last) => {
    const problem = refusalOfTerms(existing(draft, listings, last.listingId), input, draft.nowMs);
    if (problem) return { problem };
    const offerId = draft.newId();
    const sentBy = last.sentBy === 'buyer' ? 'seller' : 'buyer';
    const terms = termsOfOffer({ ...last, offerId, sentBy, amount: input.amount });
    draft.record(event('OFFER_COUNTERED', { ...termsOfOffer(last), counterOfferId: offerId }));
    send(draft, { ...terms, parentOfferId: last.offerId }, input, lifetimeMs);
    return { result: offerId };
  });
}

export function declineOffer(draft: Draft, input: Input<'DECLINE_OFFER'>): Decision<string> {
  return withOpenOffer(draft, input, 'recipient', (offer) => {
    draft.record(event('OFFER_DECLINED', termsOfOffer(offer)));
    return { result: offer.offerId };
  });
}

export function withdrawOffer(draft: Draft, input: Input<'WITHDRAW_OFFER'>): Decision<string> {
  return withOpenOffer(draft, input, 'sender', (offer) => {
    draft.record(event('OFFER_CANCELLED', termsOfOffer(offer)));
    return { result: offer.offerId };
  });
}

export function expireOffer(draft: Draft, offer: OfferTerms): void {
  draft.record(event('OFFER_EXPIRED', termsOfOffer(offer)));
}

function send(
  draft: Draft,
  terms: OfferTerms & { parentOfferId: string | null },
  { message, expiresAt }: NewOffer,
  lifetimeMs: number,
): void {
  const expiresAtMs = expiresAt ? Date.parse(expiresAt) : draft.nowMs + lifetimeMs;
  const made = event('OFFER_MADE', { ...terms, expiresAtMs });
  const sender = { id: terms.offerId, owner: terms[terms.sentBy] };
  draft.record(message ? { ...made, personal: { ...sender, details: { message } } } : made);
}

function takesNoOffers({ format, acceptOffers }: Listing): Problem | null {
  if (format === 'fixed' && acceptOffers) return null;
  const detail = 'The listing takes no offers. Only a fixed one with acceptOffers does.';
  return { code: 'OFFERS_NOT_ACCEPTED', detail };
}

function refusalOfTerms(listing: Listing, terms: NewOffer, nowMs: number): Problem | null {
  const { lifetimeDays } = OFFER_LIMITS;
  if (terms.expiresAt) {
    const leftMs = Date.parse(terms.expiresAt) - nowMs;
    if (leftMs <= 0 || leftMs > lifetimeDays * DAY_MS) {
      const expected = `Expected a time within the next ${lifetimeDays} days`;
      return invalidField('expiresAt', `${expected}, not ${terms.expiresAt}`);
    }
  }
  return wrongCurrency(listing, terms) ?? notOnSale(listing, nowMs);
}

function noRoom(view: View, listingId: string, owner: string): Problem | null {
  const open = view.get(openOffers, listingId) ?? [];
  const claim = view.get(claims, rowId(listingId, owner));
  const own = open.find(({ buyer }) => buyer === owner);
  if (own) {
    const detail = `The offer ${own.offerId} on this listing is open. Settle that one first.`;
    return { code: 'OFFER_ALREADY_OPEN', detail };
  }
  if (claim) {
    const detail = 'A unit of this listing is held for you already. Check out first.';
    return { code: 'OFFER_ALREADY_OPEN', detail };
  }
  if (open.length < OFFER_LIMITS.openOnListing) return null;
  const detail = `The listing has ${open.length} open offers, which is the most. Try again later.`;
  return { code: 'LIMIT_REACHED', detail };
}
