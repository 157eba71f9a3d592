import { ProblemError, toIsoTime } from '@holdfast/contracts';
import type { Input, OfferView, Page } from '@holdfast/contracts';
import { newestFirst, personalData, type Reader, type View } from '@holdfast/runtime/rules';
import { listings } from '../listings/listings.ts';
import { noSuchListing } from '../listings/visibility.ts';
import { maySee, noSuchOffer, offers, type Offer } from './offers.ts';

export async function getOffer(reader: Reader, input: Input<'GET_OFFER'>): Promise<OfferView> {
  const offer = await reader.get(offers, input.offerId);
  if (!offer || !maySee(offer, input.viewer)) throw new ProblemError(noSuchOffer(input.offerId));
  return reader.read((view) => showOffer(view, offer));
}

/** An admin who names no role gets everyone's. */
export async function listOffers(
  reader: Reader,
  { viewer, listingId, role, status = [], ...page }: Input<'LIST_OFFERS'>,
): Promise<Page<OfferView>> {
  if (listingId !== undefined && !(await reader.get(listings, listingId))) {
    throw new ProblemError(noSuchListing(listingId));
  }
  const where = {
    ...(listingId !== undefined && { listing_id: listingId }),
    ...(role ? { [role]: viewer.owner } : !viewer.isAdmin && { parties: [viewer.owner] }),
  };
  const anyOf = { status: status.map((equals) => ({ equals })) };
  const { data, nextCursor } = await newestFirst(reader, offers, where, page, anyOf);
  return reader.read((view) => ({ data: data.map((each) => showOffer(view, each)), nextCursor }));
}

function showOffer(view: View, offer: Offer): OfferView {
  const { offerId: id, listingId, sentBy, amount, currency, status } = offer;
  return {
    id,
    listingId,
    buyer: offer.buyer,
    seller: offer.seller,
    sentBy,
    amount,
    currency,
    message: view.get(personalData, id)?.details.message ?? null,
    status,
    parentOfferId: offer.parentOfferId,
    counterOfferId: offer.counterOfferId,
    expiresAt: toIsoTime(offer.expiresAtMs),
    heldUntil: toIsoTime(offer.heldUntilMs),
    createdAt: toIsoTime(offer.madeAtMs),
  };
}
