import type { OfferView, Settings, Viewer } from '@holdfast/contracts';
import { onDeadline, type Capability, type Reader } from '@holdfast/runtime/rules';
import { acceptOffer } from './accept-offer.ts';
import { counterOffer, declineOffer, expireOffer, makeOffer, withdrawOffer } from './negotiate.ts';
import { offers, openOffers } from './offers.ts';
import { getOffer, listOffers } from './show-offers.ts';

export function offersCapability({ marketplace }: Settings): Capability {
  const { offerLifetime, claimLifetime } = marketplace;
  return {
    tables: [offers, openOffers],
    commands: {
      MAKE_OFFER: { decide: (draft, input) => makeOffer(draft, input, offerLifetime), present },
      COUNTER_OFFER: {
        decide: (draft, input) => counterOffer(draft, input, offerLifetime),
        present,
      },
      ACCEPT_OFFER: {
        decide: (draft, input, ticket) => acceptOffer(draft, input, ticket, claimLifetime),
        present,
      },
      DECLINE_OFFER: { decide: declineOffer, present },
      WITHDRAW_OFFER: { decide: withdrawOffer, present },
    },
    queries: { GET_OFFER: getOffer, LIST_OFFERS: listOffers },
    deadlines: [onDeadline(offers, expireOffer)],
  };
}

function present(reader: Reader, input: { viewer: Viewer }, offerId: string): Promise<OfferView> {
  return getOffer(reader, { viewer: input.viewer, offerId });
}
