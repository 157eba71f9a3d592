import type { LeadingBid } from '@holdfast/contracts';
import { defineTable, type View } from '@holdfast/runtime/rules';

export interface Auction {
  listingId: string;
  /** It is `closed` while inventory is asked for the leader's unit. */
  stage: 'open' | 'closed' | 'decided';
  leading: LeadingBid | null;
  /** Without the cancelled ones. */
  bidCount: number;
  winningBidId: string | null;
  /** Once decided: the highest bid whose bidder may not have been told yet. */
  untoldBidId: string | null;
  /** When it closes, or once decided, when more bidders are told. */
  dueAtMs: number | null;
}

export const auctions = defineTable<Auction>({
  name: 'auctions',
  key: ['listingId'],
  opens: {
    AUCTION_SCHEDULED: ({ listingId }) => ({
      listingId,
      stage: 'open',
      leading: null,
      bidCount: 0,
      winningBidId: null,
      untoldBidId: null,
      dueAtMs: null,
    }),
  },
  evolve: {
    AUCTION_SCHEDULED: (auction, { endsAtMs }) => ({ ...auction, dueAtMs: endsAtMs }),
    BID_PLACED: (auction, { bidId, owner, amount, bidCount }) => ({
      ...auction,
      leading: { bidId, owner, amount },
      bidCount,
    }),
    BID_CANCELLED: (auction, { leading, bidCount }) => ({ ...auction, leading, bidCount }),
    AUCTION_CLOSED: (auction) => ({ ...auction, stage: 'closed', dueAtMs: null }),
    AUCTION_DECIDED: (auction, { winningBidId }, { timestamp }) => ({
      ...auction,
      stage: 'decided',
      winningBidId,
      untoldBidId: auction.leading?.bidId ?? null,
      dueAtMs: timestamp + 1,
    }),
    BIDDERS_TOLD: (auction, { nextBidId }, { timestamp }) => ({
      ...auction,
      untoldBidId: nextBidId,
      dueAtMs: nextBidId === null ? null : timestamp + 1,
    }),
  },
  dueAtMs: ({ dueAtMs }) => dueAtMs,
});

export function auctionOf(
  view: View,
  listingId: string,
): { currentBid: number | null; bidCount: number; leader: string | null } {
  const { leading = null, bidCount = 0 } = view.get(auctions, listingId) ?? {};
  return { currentBid: leading?.amount ?? null, bidCount, leader: leading?.owner ?? null };
}
