import type { Batch, BatchUnits, OrderLine, StockEntry } from './records.ts';

const expiry = (batch: Batch): number => batch.expiresAt ?? Number.MAX_SAFE_INTEGER;

/** What is physically there. It remembers which batches changed until it is asked. */
export class Shelves {
  private readonly products = new Map<string, Map<string | null, Batch>>();
  private readonly idsBySku = new Map<string, string>();
  private readonly changed = new Set<Batch>();

  productIds(): string[] {
    return [...this.products.keys()];
  }

  batchesOf(productId: string): Batch[] {
    return [...(this.products.get(productId)?.values() ?? [])];
  }

  /** The batch that an entry means. It need not name the batch of a product that has only one. */
  find({ id, batchId }: Pick<StockEntry, 'id' | 'batchId'>): Batch | undefined {
    const batches = this.products.get(id);
    if (batchId === undefined && batches?.size === 1) return this.batchesOf(id)[0];
    return batches?.get(batchId ?? null);
  }

  put(entry: StockEntry): void {
    const { id, quantity } = entry;
    if (!Number.isSafeInteger(quantity) || quantity < 0) {
      throw new RangeError(`A batch of "${id}" cannot have ${quantity} units: expected 0 or more`);
    }
    const batches = this.products.get(id) ?? new Map<string | null, Batch>();
    const before = this.find(entry);
    const [sibling] = batches.values();
    const like = before ?? sibling;
    const batch: Batch = {
      id,
      sku: entry.sku ?? like?.sku ?? id,
      name: entry.name ?? like?.name ?? id,
      category: entry.category ?? like?.category ?? null,
      batchId: entry.batchId ?? before?.batchId ?? null,
      quantity,
      expiresAt: entry.expiresAt === undefined ? (before?.expiresAt ?? null) : entry.expiresAt,
    };
    this.products.set(id, batches.set(batch.batchId, batch));
    this.idsBySku.set(batch.sku, id);
    if (before) this.changed.delete(before);
    this.changed.add(batch);
  }

  /** Takes as much of a line as is there and unexpired. A named batch is never substituted. */
  pick(line: OrderLine, nowMs: number): BatchUnits[] {
    const productId = this.products.has(line.id) ? line.id : this.idsBySku.get(line.sku ?? line.id);
    if (productId === undefined) return [];
    const candidates = this.batchesOf(productId)
      .filter((batch) => batch.batchId === (line.batchId ?? batch.batchId))
      .filter((batch) => expiry(batch) > nowMs)
      .sort((a, b) => expiry(a) - expiry(b));

    const picks: BatchUnits[] = [];
    let wanted = line.quantity;
    for (const batch of candidates) {
      const quantity = Math.min(wanted, batch.quantity);
      if (quantity === 0) continue;
      batch.quantity -= quantity;
      wanted -= quantity;
      this.changed.add(batch);
      picks.push({ id: batch.id, batchId: batch.batchId, quantity });
    }
    return picks;
  }

  takeChanged(): Batch[] {
    const batches = [...this.changed];
    this.changed.clear();
    return batches;
  }
}
