import type { Pick } from '@holdfast/contracts';

/** Holdfast calls the product `productId`, and a warehouse calls it `id`. */
type Line = { batchId?: string | null; quantity: number } & (
  { productId: string } | { id: string }
);

/** A number of units for each batch. */
export class Units {
  private readonly byBatch = new Map<string, number>();

  static at(warehouseId: string, lines: readonly Line[]): Units {
    const units = new Units();
    for (const line of lines) {
      const pick = { warehouseId, batchId: line.batchId ?? null, quantity: line.quantity };
      units.add('productId' in line ? line.productId : line.id, [pick]);
    }
    return units;
  }

  add(productId: string, picks: readonly Pick[], sign: 1 | -1 = 1): void {
    for (const { warehouseId, batchId, quantity } of picks) {
      this.change(`${productId} in ${warehouseId}, ${batchId ?? 'no lot'}`, sign * quantity);
    }
  }

  addAll(other: Units, sign: 1 | -1 = 1): void {
    for (const [batch, quantity] of other.byBatch) this.change(batch, sign * quantity);
  }

  isEmpty(): boolean {
    return this.byBatch.size === 0;
  }

  /** Describes the first batch of which this has more than the other. */
  beyond(other: Units): string | null {
    for (const batch of [...this.byBatch.keys(), ...other.byBatch.keys()]) {
      const [own, others] = [this.byBatch.get(batch) ?? 0, other.byBatch.get(batch) ?? 0];
      if (own > others) return `${own} against ${others} of ${batch}`;
    }
    return null;
  }

  private change(batch: string, quantity: number): void {
    const sum = (this.byBatch.get(batch) ?? 0) + quantity;
    if (sum === 0) this.byBatch.delete(batch);
    else this.byBatch.set(batch, sum);
  }
}
