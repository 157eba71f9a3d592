import { event, settingsSchema, WHOLE_WAREHOUSE } from '@holdfast/contracts';
import type { BatchCount, Moment, NewEvent, SnapshotTime, WantedLine } from '@holdfast/contracts';
import type { WrittenSettings } from '@holdfast/contracts';
import { RuleBench } from '@holdfast/runtime/testing';
import { adjustments } from './adjustments/adjustments.ts';
import { departures } from './commitments/departures.ts';
import { dropIncluded } from './snapshots/drop-included.ts';
import { holds } from './holds/holds.ts';
import { createService } from './service.ts';
import { shelvesOf, total } from './stock/shelves.ts';
import { stock } from './stock/stock.ts';
import { THE_WAREHOUSES, warehouses } from './warehouses/warehouses.ts';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const START = 1000 * HOUR;
export const LAG = 20 * MINUTE;

type Terms = Partial<NonNullable<WrittenSettings['warehouses']>[number]>;
type Counts = Record<string, number | BatchCount[]>;

/** A moment on our clock, in minutes since the test began. */
export const minute = (minutes: number) => START + minutes * MINUTE;

export function lot(batchId: string | null, quantity: number, expiresAtMs: number | null = null) {
  return { batchId, quantity, expiresAtMs, scope: WHOLE_WAREHOUSE };
}

export const kush = (quantity: number): WantedLine => ({ productId: 'kush', quantity });

export function kushFrom(batchId: string, quantity: number): WantedLine {
  return { ...kush(quantity), named: [{ batchId, quantity }] };
}

/** A count made at one instant, by a warehouse whose clock is `offsetMs` ahead of ours. */
export function asOf(atMs: number, offsetMs = 0): SnapshotTime {
  const warehouse = { earliestMs: atMs + offsetMs, latestMs: atMs + offsetMs };
  return { earliestMs: atMs, latestMs: atMs, receivedAtMs: atMs, warehouse, clockWentBackAtMs: 0 };
}

/** Of an order sent at the start: the warehouse's time for it, and ours when we heard. */
export function reported(atMs: number, heardAtMs = atMs): Moment {
  const warehouse = { atMs, steadySinceMs: START, fallbackMs: START + LAG };
  return { earliestMs: START, latestMs: heardAtMs, warehouse };
}

export const AFTER_LAG: Moment = { earliestMs: START, latestMs: START + LAG, warehouse: null };

/** The refusal among these events, if there is one. */
export function refusalIn(events: NewEvent[]) {
  return events.flatMap(({ payload }) => ('refusal' in payload ? [payload.refusal] : []))[0];
}

/** The inventory service, told what the other services would tell it. */
export class Inventory extends RuleBench {
  constructor(...terms: Terms[]) {
    const base = { id: 'main', adapter: 'http', baseUrl: 'http://127.0.0.1' };
    const all = (terms.length > 0 ? terms : [{}]).map((each) => ({ ...base, ...each }));
    const holds = { ttl: '10m', maxAge: '25m' };
    super(
      createService(
        settingsSchema.parse({ holds, warehouses: all, marketplace: { enabled: true } }),
      ),
      START,
    );
  }

  /** A snapshot in which these counts changed, and the review of departures that follows it. */
  pull(counts: Counts, time = asOf(this.nowMs), warehouseId = 'main'): this {
    this.count(counts, time, warehouseId);
    const summary = {
      productCount: 1,
      startedAtMs: time.earliestMs,
      warningCount: 0,
      warnings: [],
    };
    const snapshot = { warehouseId, scope: WHOLE_WAREHOUSE, time, ...summary };
    this.hear(event('WAREHOUSE_INVENTORY_PULLED', snapshot));
    for (const { productId } of [...this.all(departures), ...this.all(adjustments)]) {
      this.commit((draft) => dropIncluded(draft, productId));
    }
    return this;
  }

  /** The counts of a snapshot that has not been closed. */
  count(counts: Counts, time: SnapshotTime, warehouseId = 'main'): void {
    for (const [productId, count] of Object.entries(counts)) {
      const batches = typeof count === 'number' ? [lot(null, count)] : count;
      const product = { productId, sku: productId, name: productId, category: null };
      const itemId = `${warehouseId}-${productId}`;
      this.hear(event('PRODUCT_COUNTED', { ...product, warehouseId, itemId, time, batches }));
    }
  }

  hold(cartId: string, ...lines: WantedLine[]) {
    return this.hear(event('HOLD_REQUESTED', { cartId, owner: cartId, ticket: 't', lines }));
  }

  merge(guest: string, cartId: string) {
    const from = { cartId: guest, owner: guest };
    return this.hear(event('MERGE_REQUESTED', { cartId, owner: cartId, ticket: 't', from }));
  }

  checkOut(cartId: string, orderId = cartId) {
    const order = { orderId, owner: cartId, ticket: 't', onShortage: 'cancel' as const };
    return this.hear(event('CHECKOUT_REQUESTED', { ...order, cartId }));
  }

  order(orderId: string, ...lines: WantedLine[]) {
    const order = { orderId, owner: 'operator', ticket: 't', onShortage: 'cancel' as const };
    return this.hear(event('DIRECT_ORDER_REQUESTED', { ...order, lines }));
  }

  date(orderId: string, ...parts: { quantity: number; moment: Moment; short?: boolean }[]) {
    const departures = parts.map(({ quantity, moment, short = false }) => ({
      items: unbatched(quantity),
      short,
      moment,
    }));
    return this.hear(event('SUBMISSION_DATED', { ...submissionOf(orderId), departures }));
  }

  cancel(orderId: string, quantity: number) {
    const cancelled = { ...submissionOf(orderId), items: unbatched(quantity), by: 'shop' as const };
    return this.hear(event('SUBMISSION_CANCELLED', cancelled));
  }

  figures(productId = 'kush') {
    const terms = this.get(warehouses, THE_WAREHOUSES)!;
    const { shares, available } = shelvesOf(this.get(stock, productId)!, terms, this.nowMs);
    const [held, committed] = [total(shares, 'held'), total(shares, 'committed')];
    return { stake: total(shares, 'stake'), held, committed, available };
  }

  available(productId = 'kush'): number {
    return this.figures(productId).available;
  }

  /** What a cart holds, as [batch, quantity]. */
  picksOf(cartId: string) {
    const picks = this.get(holds, cartId)?.lines.flatMap((line) => line.picks) ?? [];
    return picks.map(({ batchId, quantity }) => [batchId, quantity]);
  }
}

function submissionOf(orderId: string) {
  return { orderId, submissionId: `${orderId}-part`, warehouseId: 'main' };
}

function unbatched(quantity: number) {
  return [{ productId: 'kush', batchId: null, quantity }];
}
