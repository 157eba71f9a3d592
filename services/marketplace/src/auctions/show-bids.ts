import { ProblemError, toIsoTime } from '@holdfast/contracts';
import type { BidView, Input, Page, Viewer } from '@holdfast/contracts';
import { existing, newestFirst, type Reader, type View } from '@holdfast/runtime/rules';
import { wasPublished } from '../claims/buyers.ts';
import { listings } from '../listings/listings.ts';
import { noSuchListing } from '../listings/visibility.ts';
import { auctions, type Auction } from './auctions.ts';
import { bids, noSuchBid, type Bid } from './bids.ts';

export function showBid(view: View, bid: Bid, viewer: Viewer): BidView {
  const { bidId: id, listingId, owner, amount, currency } = bid;
  const auction = existing(view, auctions, listingId);
  return {
    id,
    listingId,
    bidder: viewer.isAdmin || viewer.owner === owner ? owner : null,
    amount,
    currency,
    status: statusOf(bid, auction),
    isLeading: auction.leading?.bidId === id,
    createdAt: toIsoTime(bid.placedAtMs),
  };
}

/** The auction's one row decides all of its bids at once. */
function statusOf(bid: Bid, { stage, winningBidId }: Auction): BidView['status'] {
  if (bid.isCancelled) return 'CANCELLED';
  if (stage !== 'decided') return 'ACTIVE';
  return winningBidId === bid.bidId ? 'WON' : 'LOST';
}

export async function getBid(reader: Reader, input: Input<'GET_BID'>): Promise<BidView> {
  const { viewer, listingId, bidId } = input;
  const bid = await reader.get(bids, bidId);
  if (bid?.listingId !== listingId || !(viewer.isAdmin || bid.owner === viewer.owner)) {
    throw new ProblemError(noSuchBid(bidId));
  }
  return reader.read((view) => showBid(view, bid, viewer));
}

/** The history outlasts the auction, so that bidders can see how it ended. */
export async function listBids(reader: Reader, input: Input<'LIST_BIDS'>): Promise<Page<BidView>> {
  const { viewer, listingId } = input;
  const listing = await reader.get(listings, listingId);
  if (
    !listing ||
    !(wasPublished(listing) || viewer.isModerator || listing.owner === viewer.owner)
  ) {
    throw new ProblemError(noSuchListing(listingId));
  }
  const where = { listing_id: listingId, cancelled: false };
  return showPage(reader, await newestFirst(reader, bids, where, input), viewer);
}

export async function listOwnBids(
  reader: Reader,
  { viewer, ...page }: Input<'LIST_OWN_BIDS'>,
): Promise<Page<BidView>> {
  return showPage(reader, await newestFirst(reader, bids, { owner: viewer.owner }, page), viewer);
}

function showPage(reader: Reader, page: Page<Bid>, viewer: Viewer): Promise<Page<BidView>> {
  return reader.read((view) => {
    // Asked for together, they load together.
    for (const { listingId } of page.data) view.get(auctions, listingId);
    return { ...page, data: page.data.map((bid) => showBid(view, bid, viewer)) };
  });
}
