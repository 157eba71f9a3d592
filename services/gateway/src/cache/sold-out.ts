import { insufficientStock, type Problem, type RequestedLine } from '@holdfast/contracts';
import { LRUCache } from 'lru-cache';
import type { Caller } from '../access/caller.ts';
import type { Asker } from './asker.ts';
import type { StockCache } from './stock-cache.ts';

const MAX_NAMES = 1000;
/** Fewer refusals than this cost less than learning who holds the product. */
export const RUSH_REFUSALS = 10;

/** Refuses a sold-out product as commerce and inventory would, and spares them three commits. */
export class SoldOut {
  /** By the name that callers use, since the product was last seen in stock. */
  private readonly refusals = new LRUCache<string, number>({ max: MAX_NAMES });
  /** Commerce alone knows whether guests may have carts, and its last refusal of one shows it. */
  private servesGuests = false;

  constructor(
    private readonly cache: StockCache,
    /** Whether the owner has a WebSocket, which tells only of refusals that are in the log. */
    private readonly isListening: (owner: string) => boolean,
    /** A shop's hook may change or refuse any line, so only commerce can answer. */
    private readonly hasHooks = false,
  ) {}

  noteRefusal({ type }: Caller, name: string, { code, available }: Problem): void {
    if (type === 'guest' && code === 'UNAUTHENTICATED') this.servesGuests = false;
    if (type === 'guest' && code === 'INSUFFICIENT_STOCK') this.servesGuests = true;
    if (code !== 'INSUFFICIENT_STOCK' || available !== 0) return;
    this.refusals.set(name, (this.refusals.get(name) ?? 0) + 1);
  }

  /** Takes no call, so that adding what is in stock pays nothing for the cache. */
  isLikely(asker: Asker, { type, owner }: Caller, line: RequestedLine): boolean {
    return (
      (this.refusals.get(line.productId) ?? 0) >= RUSH_REFUSALS &&
      !this.hasHooks &&
      (type !== 'guest' || this.servesGuests) &&
      this.cache.freshness.isHearing &&
      line.batchId === undefined &&
      !asker.isKeyed &&
      !this.isListening(owner)
    );
  }

  /** Null wherever the services might answer otherwise. */
  async refusalOf(asker: Asker, caller: Caller, line: RequestedLine): Promise<Problem | null> {
    const { cache } = this;
    const [stock] = await cache.availability(asker, [line.productId]);
    if (stock?.available !== 0) {
      this.refusals.delete(line.productId);
      return null;
    }
    const { productId } = stock;
    const product = (await cache.products(asker, [productId])).get(productId);
    // Commerce may refuse a listing for other reasons, which depend on who asks.
    if (!product || product.isListing || line.quantity > (product.maxPerCart ?? Infinity))
      return null;
    const mayHaveCart = caller.newSessionId === undefined;
    if (mayHaveCart && (await cache.holders.includes(asker, caller.owner, productId))) return null;
    return insufficientStock({ productId, requested: line.quantity, available: 0 });
  }
}
