/** One lot of one product. */
export interface Batch {
  id: string;
  sku: string;
  name: string;
  category: string | null;
  /** Null where the product has no lots. */
  batchId: string | null;
  quantity: number;
  expiresAt: number | null;
}

/** A batch as it is delivered. What it leaves out is as before, or as for the product's others. */
export type StockEntry = Pick<Batch, 'id' | 'quantity'> & Partial<Batch>;

export interface OrderLine {
  id: string;
  sku?: string | null;
  /** Without one, the warehouse picks the batches that expire first. */
  batchId?: string | null;
  quantity: number;
}

export interface IncomingOrder {
  id: string;
  /** The merchant's order, which may arrive in several parts. */
  nabisOrderId: string;
  items: OrderLine[];
  shippingAddress?: unknown;
}

export interface BatchUnits {
  id: string;
  batchId: string | null;
  quantity: number;
}

export interface BookedOrder extends IncomingOrder {
  status: 'accepted' | 'allocated' | 'shipped' | 'cancelled';
  acceptedAt: number;
  updatedAt: number;
  allocatedAt: number | null;
  picks: BatchUnits[];
  shortages: BatchUnits[];
}

export interface Totals {
  /** Distinct order ids. */
  ordersReceived: number;
  /** Deliveries of an id that was known already. They made no order. */
  repeats: number;
  unitsAllocated: number;
  /** Units that were ordered and were not there: the verdict on overselling. */
  unitsShort: number;
  unitsToCompetitors: number;
}

/** The records that one operation changed, as they are now. Replayed, they restore the books. */
export interface BooksChange {
  batches: Batch[];
  orders: BookedOrder[];
  totals: Totals;
}

export type CancelOutcome = 'cancelled' | 'tooLate' | 'unknownOrder';
