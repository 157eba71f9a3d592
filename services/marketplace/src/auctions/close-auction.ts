import { event } from '@holdfast/contracts';
import { existing, rowId, type Draft } from '@holdfast/runtime/rules';
import { requestClaim } from '../claims/claims.ts';
import { endListing } from '../listings/end-listing.ts';
import { listings } from '../listings/listings.ts';
import { auctions, type Auction } from './auctions.ts';
import { bids, termsOfBid, toldBidders } from './bids.ts';

const BIDS_IN_COMMIT = 20;

export function onAuctionDue(draft: Draft, auction: Auction, claimLifetimeMs: number): void {
  const { listingId, leading, stage } = auction;
  if (stage === 'decided') return tellLosers(draft, auction);
  if (!leading) {
    draft.record(event('AUCTION_SCHEDULED', { listingId, endsAtMs: null }));
    return expireUnsold(draft, listingId);
  }
  draft.record(event('AUCTION_CLOSED', { listingId }));
  const claim = { listingId, owner: leading.owner, price: leading.amount, offerId: null };
  requestClaim(draft, claim, claimLifetimeMs);
}

/** Nobody has won before the unit is held, so a winner can always check out. */
export function declareWinner(draft: Draft, listingId: string, heldUntilMs: number): void {
  const { leading } = existing(draft, auctions, listingId);
  if (!leading) throw new Error(`The auction ${listingId} closed on a claim without a bid.`);
  draft.record(
    event('AUCTION_DECIDED', { listingId, winningBidId: leading.bidId }),
    event('AUCTION_WON', { ...termsOfBid(existing(draft, bids, leading.bidId)), heldUntilMs }),
  );
}

export function declareNoWinner(draft: Draft, listingId: string): void {
  draft.record(event('AUCTION_DECIDED', { listingId, winningBidId: null }));
  expireUnsold(draft, listingId);
}

export function expireUnsold(draft: Draft, listingId: string): void {
  const { status } = existing(draft, listings, listingId);
  if (status === 'active' || status === 'pending_review') endListing(draft, listingId, 'expired');
}

function tellLosers(draft: Draft, { listingId, untoldBidId }: Auction): void {
  let nextBidId = untoldBidId;
  for (let count = 0; count < BIDS_IN_COMMIT && nextBidId !== null; count++) {
    const bid = existing(draft, bids, nextBidId);
    const isTold = draft.get(toldBidders, rowId(listingId, bid.owner)) !== undefined;
    if (!isTold) draft.record(event('AUCTION_LOST', termsOfBid(bid)));
    nextBidId = bid.lower;
  }
  draft.record(event('BIDDERS_TOLD', { listingId, nextBidId }));
}
