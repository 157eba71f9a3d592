import { LIMITS } from '@holdfast/contracts';

const WARNINGS_KEPT = 20;

export interface ReportedBatch {
  batchId: string | null;
  /** Null if its row was unreadable. */
  quantity: number | null;
  expiresAtMs: number | null;
}

interface Labels {
  sku: string | null;
  itemId: string | null;
  name: string | null;
  category: string | null;
}

export interface ReportedProduct extends Labels {
  batches: ReportedBatch[];
}

/** A snapshot's rows, gathered by product. Rows without a SKU go by the warehouse's own id. */
export class ReportedStock {
  readonly warnings: string[] = [];
  warningCount = 0;
  private readonly bySku = new Map<string, ReportedProduct>();
  private readonly byItemId = new Map<string, ReportedProduct>();

  get productCount(): number {
    return this.bySku.size + this.byItemId.size;
  }

  add({ sku, itemId, name, category, ...batch }: Labels & ReportedBatch): void {
    const [products, key] = sku === null ? [this.byItemId, itemId ?? ''] : [this.bySku, sku];
    const product = products.get(key) ?? { sku, itemId, name, category, batches: [] };
    products.set(key, product);
    product.itemId ??= itemId;
    product.name ??= name;
    product.category ??= category;
    this.addBatch(product, batch);
  }

  warn(warning: string): void {
    if (this.warningCount++ < WARNINGS_KEPT) this.warnings.push(warning);
  }

  /** Removes and returns all that was reported of a product. */
  take(sku: string, itemId: string | null): ReportedProduct | undefined {
    const [named, unnamed] = [this.bySku.get(sku), this.byItemId.get(itemId ?? sku)];
    this.bySku.delete(sku);
    this.byItemId.delete(itemId ?? sku);
    if (named) for (const batch of unnamed?.batches ?? []) this.addBatch(named, batch);
    return named ?? unnamed;
  }

  /** Takes each product that is left, with the SKU that it goes by. */
  *takeRest(): Generator<[sku: string, ReportedProduct]> {
    for (const products of [this.bySku, this.byItemId]) {
      for (const [sku, { itemId }] of products) {
        const product = this.take(sku, itemId);
        if (product) yield [sku, product];
      }
    }
  }

  private addBatch({ sku, itemId, batches }: ReportedProduct, batch: ReportedBatch): void {
    const index = batches.findIndex(({ batchId }) => batchId === batch.batchId);
    const twin = batches[index];
    if (!twin && batches.length < LIMITS.batchesInProduct) return void batches.push(batch);
    const product = `The product ${JSON.stringify(sku ?? itemId)}`;
    const name = JSON.stringify(batch.batchId);
    if (!twin) {
      return this.warn(`${product} has over ${batches.length} batches. ${name} is left out.`);
    }
    this.warn(`${product} has two rows for the batch ${name}. The lower quantity counts.`);
    if ((batch.quantity ?? Infinity) < (twin.quantity ?? Infinity)) batches[index] = batch;
  }
}
