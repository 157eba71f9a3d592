import type { Settings } from '@holdfast/contracts';
import { onDeadline, type Capability } from '@holdfast/runtime/rules';
import { auctions } from './auctions.ts';
import { cancelBid, placeBid } from './bidding.ts';
import { bids, toldBidders } from './bids.ts';
import { onAuctionDue } from './close-auction.ts';
import { getBid, listBids, listOwnBids } from './show-bids.ts';

export function auctionsCapability({ marketplace }: Settings): Capability {
  return {
    tables: [auctions, bids, toldBidders],
    commands: {
      PLACE_BID: {
        decide: placeBid,
        present: (reader, input, bidId: string) => getBid(reader, { ...input, bidId }),
      },
      CANCEL_BID: { decide: cancelBid, present: getBid },
    },
    queries: { GET_BID: getBid, LIST_BIDS: listBids, LIST_OWN_BIDS: listOwnBids },
    deadlines: [
      onDeadline(auctions, (draft, due) => onAuctionDue(draft, due, marketplace.claimLifetime)),
    ],
  };
}
