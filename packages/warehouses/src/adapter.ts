import type { ShippingAddress, StockRow } from '@holdfast/contracts';

export type { StockRow };

export interface SnapshotPage {
  rows: StockRow[];
  /** One sentence for each row that was unreadable or had to be corrected. */
  warnings: string[];
  /** When the warehouse counted and when it answered, on its own clock, if it says. */
  asOfMs: number | null;
  fetchedMs: number | null;
  /** When the request began, after any wait for the rate limit, and ended, on our clock. */
  requestedAtMs: number;
  receivedAtMs: number;
}

export interface OutboundItem {
  itemId: string;
  sku: string;
  name: string;
  category: string | null;
  batchId: string | null;
  quantity: number;
}

export interface OutboundOrder {
  /** The same on every try, so that the warehouse can tell a repeat. */
  submissionId: string;
  orderId: string;
  placedAtMs: number;
  items: OutboundItem[];
  shippingAddress: ShippingAddress | null;
}

export type SubmitAnswer =
  | { outcome: 'accepted' }
  /** The warehouse knows this id already. The caller judges whether that can be our own order. */
  | { outcome: 'duplicate' }
  /** The warehouse will not take this order as it stands. */
  | { outcome: 'refused'; reason: string };

export type CancelAnswer = 'cancelled' | 'tooLate' | 'unknownOrder';

export interface Shortage {
  itemId: string;
  batchId: string | null;
  quantity: number;
}

/** Times are on the warehouse's clock, and null where it gives none that can be trusted. */
export interface StatusReport {
  submissionId: string;
  status: 'accepted' | 'allocated' | 'shipped' | 'cancelled';
  updatedAtMs: number | null;
  allocatedAtMs: number | null;
  shortages: Shortage[];
}

export interface StatusPage {
  reports: StatusReport[];
  /** One sentence for each report that was unreadable. */
  warnings: string[];
}

/**
 * Runs one request when the warehouse's rate limit allows it. An adapter sends every request that
 * counts toward the limit through it, and throws its WarehouseError from inside the callback.
 */
export type Pace = <Result>(request: () => Promise<Result>) => Promise<Result>;

export interface AdapterContext {
  pace: Pace;
  nowMs: () => number;
  /** Aborts every request in flight when the service stops. */
  signal: AbortSignal;
}

/** A call that gets no usable answer throws a WarehouseError. Adapters never retry. */
export interface WarehouseAdapter {
  /** One complete snapshot, a page at a time. */
  pull(): AsyncIterable<SnapshotPage>;
  submit(order: OutboundOrder): Promise<SubmitAnswer>;
  /** Absent if the warehouse does not report on orders. */
  reportsSince?(updatedSinceMs: number): AsyncIterable<StatusPage>;
  /** Absent if the warehouse cannot cancel. */
  cancel?(submissionId: string): Promise<CancelAnswer>;
}
