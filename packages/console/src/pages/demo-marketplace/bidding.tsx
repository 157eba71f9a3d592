import type { BidView, ListingView, Page } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { path } from '../../api/api.ts';
import { useLive } from '../../api/live.ts';
import { formatAmount } from '../../money/amounts.ts';
import { Note, useNowMs } from '../../ui/index.ts';
import { AmountForm } from './amount-form.tsx';

interface BiddingProps {
  listing: ListingView;
  auction: NonNullable<ListingView['auction']>;
  token: string;
}

export function Bidding({ listing, auction, token }: BiddingProps): ReactNode {
  const { currentBid, bidIncrement, startingPrice, endsAt } = auction;
  const route = path`/v1/listings/${listing.id}/bids`;
  // The highest come first, and a customer is told the bidder only of their own.
  const bids = useLive<Page<BidView>>(route, { token }).data?.data;
  const best = bids?.find(({ bidder }) => bidder !== null);
  const isOpen = useNowMs() < Date.parse(endsAt) && listing.status === 'active';
  return (
    <>
      {isOpen && (
        <AmountForm
          verb="Bid"
          route={route}
          token={token}
          currency={listing.currency}
          suggested={currentBid === null ? startingPrice : currentBid + bidIncrement}
        />
      )}
      {best && <Standing bid={best} />}
    </>
  );
}

function Standing({ bid }: { bid: BidView }): ReactNode {
  const amount = formatAmount(bid.amount, bid.currency);
  if (bid.status === 'WON') return <Note tone="good">Won, for {amount}.</Note>;
  if (bid.status === 'LOST') return <Note tone="neutral">Lost, with {amount}.</Note>;
  if (bid.isLeading) return <Note tone="good">In the lead, with {amount}.</Note>;
  return <Note tone="warning">Outbid, at {amount}.</Note>;
}
