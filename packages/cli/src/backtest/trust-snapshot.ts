import type { Policy } from './policy.ts';

/** What most shops do: each pull overwrites the stock level, and each sale lowers it. */
export class TrustSnapshot implements Policy {
  private readonly counts = new Map<string, number>();
  private readonly soldSincePull = new Map<string, number>();

  pull(changed: ReadonlyMap<string, number>): void {
    for (const [productId, count] of changed) this.counts.set(productId, count);
    this.soldSincePull.clear();
  }

  sell(_orderId: string, productId: string, quantity: number): number {
    const sold = this.soldSincePull.get(productId) ?? 0;
    const units = Math.min(quantity, (this.counts.get(productId) ?? 0) - sold);
    this.soldSincePull.set(productId, sold + units);
    return units;
  }

  allocated(): void {
    // Only a snapshot changes what this policy believes.
  }
}
