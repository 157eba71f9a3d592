import type { BookedOrder } from '@holdfast/simulators';

/** A way to decide what may be sold, knowing only what the warehouse has reported. */
export interface Policy {
  /** A snapshot as of this moment. `changed` has the counts that may differ from the last one. */
  pull(changed: ReadonlyMap<string, number>, nowMs: number): void;
  /** Sells as much of a line as the policy allows, and says how much that is. */
  sell(orderId: string, productId: string, quantity: number, nowMs: number): number;
  /** The warehouse's report on an order that it has allocated. */
  allocated(order: Readonly<BookedOrder>, nowMs: number): void;
}
