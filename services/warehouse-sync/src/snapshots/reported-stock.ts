import { LIMITS } from '@holdfast/contracts';

export interface ReportedBatch {
  batchId: string | null;
  /** Null if its row was unreadable. */
  quantity: number | null;
  expiresAtMs: number | null;
}

interface Labels {
  sku: string;
  itemId: string | null;
  name: string | null;
  category: string | null;
}

export type ReportedRow = Labels & ReportedBatch;

export interface ReportedProduct extends Labels {
  batches: ReportedBatch[];
}

/** Gathers rows by SKU. */
export function gather(
  rows: Iterable<ReportedRow>,
  warn: (warning: string) => void,
): Map<string, ReportedProduct> {
  const products = new Map<string, ReportedProduct>();
  for (const { sku, itemId, name, category, ...batch } of rows) {
    const product = products.get(sku) ?? { sku, itemId, name, category, batches: [] };
    products.set(sku, product);
    product.itemId ??= itemId;
    product.name ??= name;
    product.category ??= category;
    addBatch(product, batch, warn);
  }
  return products;
}

function addBatch(
  { sku, batches }: ReportedProduct,
  batch: ReportedBatch,
  warn: (warning: string) => void,
): void {
  const index = batches.findIndex(({ batchId }) => batchId === batch.batchId);
  const twin = batches[index];
  if (!twin && batches.length < LIMITS.batchesInProduct) return void batches.push(batch);
  const product = `The product ${JSON.stringify(sku)}`;
  const name = JSON.stringify(batch.batchId);
  if (!twin) return warn(`${product} has over ${batches.length} batches. ${name} is left out.`);
  warn(`${product} has two rows for the batch ${name}. The lower quantity counts.`);
  if ((batch.quantity ?? Infinity) < (twin.quantity ?? Infinity)) batches[index] = batch;
}
