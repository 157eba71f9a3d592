import { isDeepStrictEqual } from 'node:util';
import { highestOf } from './auctions.ts';
import type { Caller } from './caller.ts';
import { ADMIN } from './market.ts';
import type { Model } from './model.ts';
import type { Findings } from './world.ts';

/** For a shop with a marketplace, once every hold and every sale has ended. */
export async function* checkMarket(model: Model, operator: Caller): Findings {
  const { acknowledged, logged, byListing } = model.auctions;
  if (!isDeepStrictEqual(acknowledged, logged)) {
    yield ['oneLeader', `Bidders were told of ${acknowledged.size} bids of ${logged.size}`];
  }
  for (const listingId of byListing.keys()) yield* checkAuction(model, operator, listingId);
  for (const [listingId, left] of model.listed.left) {
    const { quantity, status } = await operator.keyless('GET_LISTING', { ...ADMIN, listingId });
    const stock = await operator.keyless('GET_STOCK', { productId: listingId });
    const { orderable, available, held, committed } = stock ?? {};
    const shown = { quantity, isSold: status === 'sold', orderable, available, held, committed };
    const counted = {
      ...{ quantity: left, isSold: left === 0, orderable: left },
      ...{ available: status === 'active' ? left : 0, held: 0, committed: 0 },
    };
    if (isDeepStrictEqual(shown, counted)) continue;
    yield ['listedStock', `${left} are left of ${listingId}, which shows ${JSON.stringify(shown)}`];
  }
}

async function* checkAuction(model: Model, operator: Caller, listingId: string): Findings {
  const { bids, winner, losers } = model.auctions.byListing.get(listingId);
  const highest = highestOf(bids);
  const { auction, status } = await operator.keyless('GET_LISTING', { ...ADMIN, listingId });
  if (auction.currentBid !== (highest?.amount ?? null) || auction.bidCount !== bids.length) {
    yield ['oneLeader', `The highest bid is ${highest?.amount}, and not ${auction.currentBid}`];
  }
  if (winner !== (highest?.owner ?? null)) yield ['oneWinner', `${highest?.owner} has not won`];
  if (!highest && status !== 'expired') yield ['oneWinner', `An unsold auction is ${status}`];
  const others = new Set(bids.map(({ owner }) => owner).filter((owner) => owner !== winner));
  if (!isDeepStrictEqual(losers.toSorted(), [...others].sort())) {
    yield ['oneWinner', `[${[...others]}] have lost, and [${losers}] were told so`];
  }
  const { data } = await operator.keyless('LIST_BIDS', { viewer: ADMIN, listingId, limit: 100 });
  const shown = data.map(({ id, status }) => `${id} ${status}`).sort();
  const counted = bids.map((bid) => `${bid.bidId} ${bid === highest ? 'WON' : 'LOST'}`).sort();
  if (!isDeepStrictEqual(shown, counted)) yield ['oneWinner', `The bids show as ${shown}`];
}
