import type { Alternative, CatalogEntry, LoggedEvent } from '@holdfast/contracts';
import { LRUCache } from 'lru-cache';
import type { Asker } from './asker.ts';
import { Freshness, type Stamp } from './freshness.ts';
import { Holders } from './holders.ts';
import { SharedAnswers } from './shared-answers.ts';
import { StockWatch, type StockWatchParts } from './stock-watch.ts';

export const CACHE_LIMITS = {
  /** However events fail, nothing that was asked for longer ago is given out. */
  maxAgeMs: 1000,
  products: 10_000,
  silenceMs: 3000,
  busyUses: 200,
  busyWindowMs: 2000,
};

export interface StockCacheParts extends StockWatchParts {
  limits: typeof CACHE_LIMITS;
}

export interface Availability {
  productId: string;
  available: number;
}

/** Gives the services' answers about products again, until an event or their age outdates them. */
export class StockCache {
  readonly freshness: Freshness;
  readonly holders: Holders;
  private readonly watch: StockWatch;
  /** Null for an id that inventory does not know. */
  private readonly units: SharedAnswers<Availability | null>;
  private readonly offers: SharedAnswers<Alternative[]>;
  /** Only what was found, since no event that is heard tells of a new SKU or barcode. */
  private readonly catalog: LRUCache<string, Stamp & { product: CatalogEntry }>;

  constructor(parts: StockCacheParts) {
    const { maxAgeMs, products } = parts.limits;
    this.watch = new StockWatch(parts, {
      onEvent: (event) => this.outdate(event),
      onDoubt: () => {
        this.forgetStock();
        this.holders.forgetAll();
      },
    });
    this.freshness = new Freshness(parts.client, this.watch, maxAgeMs);
    this.holders = new Holders(this.freshness);
    this.units = new SharedAnswers(products, this.freshness);
    this.offers = new SharedAnswers(products, this.freshness);
    this.catalog = new LRUCache({ max: products });
  }

  /**
   * In the order asked, and 0 for an unknown name. An id wins over any alias, so ids take one call,
   * and are answered while commerce is down.
   */
  async availability(asker: Asker, names: string[]): Promise<Availability[]> {
    this.watch.noteUse();
    const byId = await this.unitsOf(asker, names);
    if (byId.every((found) => found !== null)) return byId;
    const aliases = names.filter((_, index) => !byId[index]);
    const products = await this.products(asker, aliases);
    const ids = [...products.values()].map(({ id }) => id);
    const found = await this.unitsOf(asker, ids);
    const byAlias = new Map([...products.keys()].map((name, index) => [name, found[index]]));
    return names.map(
      (name, index) => byId[index] ?? byAlias.get(name) ?? { productId: name, available: 0 },
    );
  }

  /** Those of the names that are a product's id, SKU or barcode. */
  async products(asker: Asker, names: string[]): Promise<Map<string, CatalogEntry>> {
    const found = new Map<string, CatalogEntry>();
    const mayUse = !asker.isKeyed && this.freshness.isHearing;
    for (const name of mayUse ? names : []) {
      const kept = this.catalog.get(name);
      if (kept && this.freshness.allows(kept, asker.token)) found.set(name, kept.product);
    }
    const productIds = names.filter((name) => !found.has(name));
    if (productIds.length === 0) return found;
    const stamp = this.freshness.stamp();
    const products = await asker.send('FIND_PRODUCTS', { productIds });
    productIds.forEach((name, index) => {
      const product = products[index];
      if (product) found.set(name, product);
      this.catalog.set(name, product ? { ...stamp, product } : undefined);
    });
    return found;
  }

  alternatives(asker: Asker, productId: string): Promise<Alternative[]> {
    if (asker.isKeyed) return asker.send('FIND_ALTERNATIVES', { productId });
    this.watch.noteUse();
    return (
      this.offers.find(productId, asker.token) ??
      this.offers.share(productId, asker.send('FIND_ALTERNATIVES', { productId }))
    );
  }

  stop(): void {
    this.watch.stop();
  }

  private unitsOf(asker: Asker, ids: string[]): Promise<(Availability | null)[]> {
    const kept = ids.map((id) => (asker.isKeyed ? undefined : this.units.find(id, asker.token)));
    if (kept.every((answer) => answer !== undefined)) return Promise.all(kept);
    const productIds = ids.filter((_, index) => !kept[index]);
    const asked = asker.send('GET_AVAILABILITY', { productIds });
    const share = (productId: string, place: number): Promise<Availability | null> => {
      const answer = asked.then((all) => all[place] ?? null);
      return this.units.share(productId, answer.then(withoutBatches));
    };
    let askedCount = 0;
    return Promise.all(ids.map((id, index) => kept[index] ?? share(id, askedCount++)));
  }

  private outdate({ type, payload }: LoggedEvent): void {
    switch (type) {
      case 'AVAILABILITY_CHANGED':
        this.units.forget(payload.productId);
        this.offers.forgetAll();
        break;
      // These change what is offered: a product's name or category, and its sales.
      case 'PRODUCT_REPORTED':
      case 'ORDER_COMMITTED':
        this.offers.forgetAll();
        break;
      // These count for every product at once, and are announced for each only later.
      case 'WAREHOUSE_TERMS_SET':
      case 'WAREHOUSE_WENT_STALE':
      case 'SNAPSHOT_APPLIED':
        this.forgetStock();
        break;
      case 'HOLD_GRANTED':
        this.holders.add(payload);
        break;
      default:
    }
  }

  private forgetStock(): void {
    this.units.forgetAll();
    this.offers.forgetAll();
  }
}

function withoutBatches(stock: Availability | null): Availability | null {
  return stock && { productId: stock.productId, available: stock.available };
}
