import { event, settingsSchema } from '@holdfast/contracts';
import { RuleBench } from '@holdfast/runtime/testing';
import { auctionOf } from '../auctions/auctions.ts';
import { bids } from '../auctions/bids.ts';
import { showBid } from '../auctions/show-bids.ts';
import { listings } from '../listings/listings.ts';
import { offers } from '../offers/offers.ts';
import { createService } from '../service.ts';

export const HOUR = 3600e3;

const settings = settingsSchema.parse({
  marketplace: { enabled: true, offerLifetime: '2h', claimLifetime: '3h' },
});

export function viewer(owner) {
  const isAdmin = owner === 'admin';
  return { owner, isSignedIn: true, isModerator: isAdmin || owner === 'moderator', isAdmin };
}

/** One listing of Sam's. Each command gives its result, or else its problem's code. */
export class Stall extends RuleBench {
  listingId;

  constructor(terms, isApproved = true) {
    super(createService(settings));
    this.listingId = this.#send('CREATE_LISTING', {
      ...viewer('sam'),
      terms: { title: 'Lamp', price: 100, ...terms },
    });
    if (isApproved) this.manage('admin', 'REVIEW_LISTING', { decision: 'approve' });
  }

  #send(type, input) {
    const { decision } = this.command(type, input);
    return decision.result ?? decision.problem?.code ?? decision;
  }

  manage(owner, type, input = {}) {
    return this.#send(type, { ...viewer(owner), listingId: this.listingId, ...input });
  }

  ask(owner, type, input) {
    return this.#send(type, { viewer: viewer(owner), listingId: this.listingId, ...input });
  }

  /** Inventory's word on the last claim. */
  answer(type, fields = {}) {
    return this.hear(event(type, { ...this.logged('CLAIM_REQUESTED').at(-1), ...fields }));
  }

  logged(type) {
    return this.log.filter((each) => each.type === type).map(({ payload }) => payload);
  }

  get status() {
    return this.get(listings, this.listingId)?.status;
  }

  get auction() {
    return auctionOf(this, this.listingId);
  }

  bid(bidId, owner = 'admin') {
    return showBid(this, this.get(bids, bidId), viewer(owner));
  }

  offer(offerId) {
    return this.get(offers, offerId);
  }
}
