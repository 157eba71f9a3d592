import type { ListingFacts, LoggedEvent, Payload } from '@holdfast/contracts';
import type { World } from './world.ts';

type Bid = Payload<'BID_PLACED'>;

interface Auction {
  terms: ListingFacts['auction'];
  /** Without the cancelled ones. */
  bids: Bid[];
  winner: string | null;
  losers: string[];
}

/** Keeps each auction's bids in a plain list, and finds the leader by looking through it. */
export class Auctions {
  readonly byListing = new Map<string, Auction>();
  /** The ids of the bids that bidders were told of, and of those that were logged. */
  readonly acknowledged = new Set<string>();
  readonly logged = new Set<string>();

  constructor(private readonly world: World) {}

  onEvent({ type, payload, timestamp }: LoggedEvent): void {
    if (type === 'LISTING_CHANGED' && payload.auction && !this.byListing.has(payload.listingId)) {
      const auction = { terms: payload.auction, bids: [], winner: null, losers: [] };
      this.byListing.set(payload.listingId, auction);
    }
    if (type === 'BID_PLACED') this.place(payload, timestamp);
    if (type === 'BID_CANCELLED') this.cancel(payload, timestamp);
    if (type === 'AUCTION_WON') this.win(payload, timestamp);
    if (type === 'AUCTION_LOST') this.byListing.get(payload.listingId).losers.push(payload.owner);
  }

  private running(listingId: string, atMs: number): Auction {
    const auction = this.byListing.get(listingId);
    const lateMs = atMs - auction.terms.endsAtMs;
    if (lateMs >= 0) this.world.broken('oneWinner', `A bid changed ${lateMs} ms after the end`);
    return auction;
  }

  private place(bid: Bid, atMs: number): void {
    const { terms, bids } = this.running(bid.listingId, atMs);
    const least =
      bids.length > 0 ? highestOf(bids).amount + terms.bidIncrement : terms.startingPrice;
    if (bid.amount < least) this.world.broken('oneLeader', `${bid.amount} leads, below ${least}`);
    bids.push(bid);
    this.logged.add(bid.bidId);
  }

  private cancel({ listingId, bidId, leading }: Payload<'BID_CANCELLED'>, atMs: number): void {
    const auction = this.running(listingId, atMs);
    const wasLeading = highestOf(auction.bids)?.bidId === bidId;
    this.world.note(wasLeading ? 'leading bid cancelled' : 'lower bid cancelled');
    auction.bids = auction.bids.filter((bid) => bid.bidId !== bidId);
    const highest = highestOf(auction.bids);
    if (leading?.bidId === highest?.bidId) return;
    this.world.broken('oneLeader', `${leading?.amount} leads, and not ${highest?.amount}`);
  }

  private win({ listingId, bidId, owner, amount }: Payload<'AUCTION_WON'>, atMs: number): void {
    const auction = this.byListing.get(listingId);
    const broken = (how: string) => this.world.broken('oneWinner', `${owner} won ${how}`);
    const highest = highestOf(auction.bids);
    if (auction.winner !== null) broken(`after ${auction.winner}`);
    if (atMs < auction.terms.endsAtMs) broken('before the end');
    if (highest?.bidId !== bidId || highest.amount !== amount) broken('without the highest bid');
    auction.winner = owner;
  }
}

export function highestOf(bids: Bid[]): Bid | undefined {
  return bids.toSorted((one, other) => other.amount - one.amount)[0];
}
