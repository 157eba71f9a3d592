import { invalidField, toIsoTime } from '@holdfast/contracts';
import type { ListingChanges, ListingFacts, Problem } from '@holdfast/contracts';

const MAX_DAYS_AHEAD = 3650;
const DAY_MS = 86_400_000;
const AUCTION_FIELDS = ['startingPrice', 'bidIncrement', 'startsAt', 'endsAt'] as const;

export function withChanges(listing: ListingFacts, changes: ListingChanges): ListingFacts {
  const { contact, expiresAt, startingPrice, bidIncrement, startsAt, endsAt, ...plain } = changes;
  const { auction, expiresAtMs } = listing;
  const changed = Object.assign({}, listing, plain);
  if (!auction) return { ...changed, expiresAtMs: expiresAt ? Date.parse(expiresAt) : expiresAtMs };
  const price = startingPrice ?? changes.price ?? auction.startingPrice;
  const end = endsAt ?? expiresAt;
  return {
    ...changed,
    price,
    auction: {
      startingPrice: price,
      bidIncrement: bidIncrement ?? auction.bidIncrement,
      startsAtMs: startsAt ? Date.parse(startsAt) : auction.startsAtMs,
      endsAtMs: end ? Date.parse(end) : auction.endsAtMs,
    },
  };
}

/** What is wrong with `listing`, which `changes` have led to. */
export function unsoundTerms(
  listing: ListingFacts,
  changes: ListingChanges,
  shop: { currency: string; nowMs: number },
): Problem | null {
  const { format, currency, price, auction } = listing;
  const stray = auction ? undefined : AUCTION_FIELDS.find((field) => field in changes);
  if (stray) return invalidField(stray, `Only an auction has this, and the format is ${format}`);
  if (format !== 'classified' && currency !== shop.currency) {
    return invalidField('currency', `Expected the shop's ${shop.currency}, received ${currency}`);
  }
  if (format === 'fixed' && price === null) {
    return invalidField('price', 'A listing of the format fixed needs a price');
  }
  return (
    unsoundAuction(listing) ??
    untimely('expiresAt', changes.expiresAt, shop.nowMs) ??
    untimely('endsAt', changes.endsAt, shop.nowMs)
  );
}

function unsoundAuction({ auction, quantity }: ListingFacts): Problem | null {
  if (!auction) return null;
  if (quantity !== 1) {
    return invalidField('quantity', `An auction is of one unit, received ${quantity}`);
  }
  if (auction.startsAtMs < auction.endsAtMs) return null;
  return invalidField(
    'endsAt',
    `Expected a time after the start, ${toIsoTime(auction.startsAtMs)}`,
  );
}

function untimely(field: string, time: string | undefined, nowMs: number): Problem | null {
  if (time === undefined) return null;
  const aheadMs = Date.parse(time) - nowMs;
  if (aheadMs > 0 && aheadMs <= MAX_DAYS_AHEAD * DAY_MS) return null;
  return invalidField(
    field,
    `Expected a time in the next ${MAX_DAYS_AHEAD} days, received ${time}`,
  );
}
