import { LIMITS, type Payload } from '@holdfast/contracts';
import { LRUCache } from 'lru-cache';
import type { Asker } from './asker.ts';
import type { Freshness, Stamp } from './freshness.ts';

const MAX_PRODUCTS = 50;
/** Listing a product's holders reads every hold, and events keep the list whole meanwhile. */
const LIST_AGAIN_MS = 60_000;

interface Listing extends Stamp {
  owners: Set<string>;
  isWhole: boolean;
}

/** Who may hold a sold-out product. A list has all who do, and some who no longer do. */
export class Holders {
  private readonly listings = new LRUCache<string, Listing>({ max: MAX_PRODUCTS });

  constructor(private readonly freshness: Freshness) {}

  /** Where the list cannot rule it out, the cart decides. */
  async includes(asker: Asker, owner: string, productId: string): Promise<boolean> {
    const listing = this.listingOf(asker, productId);
    const isKnown = listing?.isWhole && this.freshness.hasHeardSince(listing, asker.token);
    if (isKnown && !listing.owners.has(owner)) return false;
    const { items } = await asker.send('GET_CART', { owner });
    return items.some((item) => item.productId === productId);
  }

  add({ owner, lines }: Payload<'HOLD_GRANTED'>): void {
    for (const { productId } of lines) {
      const owners = this.listings.peek(productId)?.owners.add(owner);
      if (owners && owners.size > 2 * LIMITS.listedHolders) this.listings.delete(productId);
    }
  }

  forgetAll(): void {
    this.listings.clear();
  }

  private listingOf(asker: Asker, productId: string): Listing | undefined {
    if (!this.freshness.isHearing) return undefined;
    const kept = this.listings.get(productId);
    if (kept && performance.now() - kept.atMs < LIST_AGAIN_MS) return kept;
    const listing = { ...this.freshness.stamp(), owners: new Set<string>(), isWhole: false };
    this.listings.set(productId, listing);
    asker.send('LIST_HOLDERS', { productId }).then(
      (owners) => {
        owners?.forEach((owner) => listing.owners.add(owner));
        listing.isWhole = owners !== null;
      },
      () => this.listings.delete(productId),
    );
    return listing;
  }
}
