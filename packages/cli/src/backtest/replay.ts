import { Books, type IncomingOrder, type OrderLine } from '@holdfast/simulators';
import { BATCH_INTERVAL_MS } from './assumptions.ts';
import type { Policy } from './policy.ts';
import type { Arrival, Delivery, Timeline } from './timeline.ts';

/** Every unit that was wanted is in exactly one of the first three. */
export interface Outcome {
  /** Promised, and the warehouse had them. */
  unitsSold: number;
  /** Never promised. */
  unitsRefused: number;
  /** Promised, and the warehouse did not have them. */
  unitsShort: number;
  /** Orders with a unit short. */
  ordersShort: number;
  unitsToCompetitors: number;
}

type Waiting = { theirs: OrderLine[] } | { ours: IncomingOrder; atMs: number };

export function replay(timeline: Timeline, policy: Policy, syncIntervalMs: number): Outcome {
  const run = new Replay(policy, syncIntervalMs);
  for (const step of timeline) {
    run.advanceTo(step.atMs);
    if (step.kind === 'delivery') run.deliver(step);
    else run.receive(step);
  }
  return run.finish();
}

/** Virtual time jumps from one arrival to the next, so a quiet month costs nothing. */
class Replay {
  private readonly books = new Books();
  /** Products whose quantity has changed since the last pull. */
  private changed = new Map<string, number>();
  private waiting: Waiting[] = [];
  private batchAtMs = Infinity;
  private pulledAtMs = -Infinity;
  private orderCount = 0;
  private unitsRefused = 0;
  private ordersShort = 0;

  constructor(
    private readonly policy: Policy,
    private readonly syncIntervalMs: number,
  ) {
    this.books.onChange = ({ batches }) => {
      for (const { id, quantity } of batches) this.changed.set(id, quantity);
    };
  }

  advanceTo(nowMs: number): void {
    if (this.batchAtMs <= nowMs) {
      this.pullBy(this.batchAtMs - 1);
      this.runBatch();
    }
    this.pullBy(nowMs);
  }

  /** A delivery is known at once, as the warehouse's notice of it would make it. */
  deliver({ levels, atMs }: Delivery): void {
    const { books } = this;
    books.setStock(
      [...levels].map(([id, level]) => ({ id, quantity: Math.max(level, books.quantityOf(id)) })),
    );
    this.pull(atMs);
  }

  receive({ kind, atMs, lines }: Arrival): void {
    this.batchAtMs = (Math.floor(atMs / BATCH_INTERVAL_MS) + 1) * BATCH_INTERVAL_MS;
    if (kind === 'theirs') {
      this.waiting.push({ theirs: lines.map(({ productId: id, quantity }) => ({ id, quantity })) });
      return;
    }
    const orderId = String((this.orderCount += 1));
    const items: OrderLine[] = [];
    for (const { productId, quantity: wanted } of lines) {
      const quantity = this.policy.sell(orderId, productId, wanted, atMs);
      this.unitsRefused += wanted - quantity;
      if (quantity > 0) items.push({ id: productId, quantity });
    }
    this.waiting.push({ ours: { id: orderId, nabisOrderId: orderId, items }, atMs });
  }

  finish(): Outcome {
    this.runBatch();
    const { unitsAllocated: unitsSold, unitsShort, unitsToCompetitors } = this.books.totals;
    const { unitsRefused, ordersShort } = this;
    return { unitsSold, unitsRefused, unitsShort, ordersShort, unitsToCompetitors };
  }

  /**
   * Makes the last pull that is due; earlier ones would be overwritten unseen. Pulls fall off the
   * clock's round times, since a real schedule is not in step with the batch.
   */
  private pullBy(nowMs: number): void {
    const { syncIntervalMs: intervalMs } = this;
    const offsetMs = Math.floor(Math.min(intervalMs, BATCH_INTERVAL_MS) / 2);
    const dueAtMs = Math.floor((nowMs - offsetMs) / intervalMs) * intervalMs + offsetMs;
    if (dueAtMs > this.pulledAtMs) this.pull(dueAtMs);
  }

  private pull(atMs: number): void {
    this.policy.pull(this.changed, atMs);
    this.changed = new Map();
    this.pulledAtMs = atMs;
  }

  /** All merchants' orders are filled in the order that they came. */
  private runBatch(): void {
    const { books, batchAtMs: nowMs } = this;
    for (const waiting of this.waiting) {
      if ('theirs' in waiting) {
        books.sellToCompetitors(waiting.theirs, nowMs);
        continue;
      }
      books.accept(waiting.ours, waiting.atMs);
      for (const order of books.allocate(nowMs)) {
        this.policy.allocated(order, nowMs);
        if (order.shortages.length > 0) this.ordersShort += 1;
      }
      books.ship(nowMs);
    }
    this.waiting = [];
    this.batchAtMs = Infinity;
  }
}
