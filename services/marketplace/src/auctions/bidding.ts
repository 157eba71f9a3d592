import { event, toIsoTime, type Input, type Problem } from '@holdfast/contracts';
import { existing, type Decision, type Draft } from '@holdfast/runtime/rules';
import { refusalOfBuyer, wrongCurrency } from '../claims/buyers.ts';
import { listings, type Listing } from '../listings/listings.ts';
import { noSuchListing } from '../listings/visibility.ts';
import { auctions, type Auction } from './auctions.ts';
import { bids, noSuchBid, termsOfBid } from './bids.ts';

/** Results in the bid's id. */
export function placeBid(draft: Draft, input: Input<'PLACE_BID'>): Decision<string> {
  const { viewer, listingId, amount } = input;
  const listing = draft.get(listings, listingId);
  const auction = draft.get(auctions, listingId);
  if (!listing) return { problem: noSuchListing(listingId) };
  const problem =
    refusalOfBuyer(listing, viewer) ??
    wrongCurrency(listing, input) ??
    refusalOfBid(listing, auction, amount, draft.nowMs);
  if (problem) return { problem };

  const { leading, bidCount } = existing(draft, auctions, listingId);
  const led = leading && existing(draft, bids, leading.bidId);
  const bidId = draft.newId();
  const terms = { listingId, bidId, owner: viewer.owner, amount, currency: listing.currency };
  draft.record(event('BID_PLACED', { ...terms, bidCount: bidCount + 1 }));
  if (led) link(draft, led.bidId, bidId);
  if (led && led.owner !== viewer.owner) {
    draft.record(event('BID_OUTBID', { ...termsOfBid(led), currentBid: amount }));
  }
  return { result: bidId };
}

export function cancelBid(draft: Draft, input: Input<'CANCEL_BID'>): Decision<string> {
  const { viewer, listingId, bidId } = input;
  const bid = draft.get(bids, bidId);
  const auction = draft.get(auctions, listingId);
  if (!auction || bid?.listingId !== listingId || !(viewer.isAdmin || bid.owner === viewer.owner)) {
    return { problem: noSuchBid(bidId) };
  }
  if (bid.isCancelled) return { result: bidId };
  if (!isRunning(auction, draft.nowMs)) {
    return { problem: notOpen('The auction has ended, so its bids can no longer be cancelled.') };
  }
  const next = bid.lower === null ? null : existing(draft, bids, bid.lower);
  const runnerUp = next && { bidId: next.bidId, owner: next.owner, amount: next.amount };
  const leading = bid.higher === null ? runnerUp : auction.leading;
  const bidCount = auction.bidCount - 1;
  draft.record(event('BID_CANCELLED', { ...termsOfBid(bid), leading, bidCount }));
  link(draft, bid.lower, bid.higher);
  return { result: bidId };
}

function link(draft: Draft, lower: string | null, higher: string | null): void {
  if (lower !== null) draft.record(event('BID_LINKED', { bidId: lower, higher }));
  if (higher !== null) draft.record(event('BID_LINKED', { bidId: higher, lower }));
}

/** The clock decides, since the close may run late. */
function isRunning({ stage, dueAtMs }: Auction, nowMs: number): boolean {
  return stage === 'open' && dueAtMs !== null && nowMs < dueAtMs;
}

function refusalOfBid(
  { auction: terms, status }: Listing,
  auction: Auction | undefined,
  amount: number,
  nowMs: number,
): Problem | null {
  if (!terms) return notOpen('The listing is not an auction, so it takes no bids.');
  if (status !== 'active' || !auction || !isRunning(auction, nowMs)) {
    return notOpen('The auction has ended, so it takes no more bids.');
  }
  if (nowMs < terms.startsAtMs) {
    return notOpen(`The auction starts at ${toIsoTime(terms.startsAtMs)}. Bid then.`);
  }
  const { leading } = auction;
  const minimum = leading ? leading.amount + Math.max(terms.bidIncrement, 1) : terms.startingPrice;
  if (amount >= minimum) return null;
  const detail = `A bid of ${amount} is too low. Bid at least ${minimum}.`;
  return { code: 'BID_TOO_LOW', detail };
}

function notOpen(detail: string): Problem {
  return { code: 'AUCTION_NOT_OPEN', detail };
}
