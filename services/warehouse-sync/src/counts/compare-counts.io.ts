import { WHOLE_WAREHOUSE, type BatchCount, type SnapshotTime } from '@holdfast/contracts';
import type { WorkerContext } from '@holdfast/runtime';
import { everyPage, rowId, type Draft, type Reader } from '@holdfast/runtime/rules';
import { importedScopes, isOlder } from '../imports/imported-scopes.ts';
import type { SpooledStock } from '../snapshots/spooled-stock.io.ts';
import { counts, type Count } from './counts.ts';
import { firstBatches, firstCount, recount, type Counting } from './recount.ts';

/** A product whose count differs from its last. `before` is null if it is new here. */
export interface Change {
  sku: string;
  before: BatchCount[] | null;
  batches: BatchCount[];
  countIn: (draft: Draft) => Count;
}

export interface Comparison extends Pick<Counting, 'scope' | 'isImport'> {
  warehouseId: string;
  time: SnapshotTime;
  /** The warehouse's last complete count is later than this one. */
  predatesWhole: boolean;
}

export function knownCounts(
  reader: Reader,
  warehouseId: string,
  bucket: number | null = null,
): AsyncGenerator<Count[]> {
  const where = { warehouse_id: warehouseId, ...(bucket !== null && { bucket }) };
  return everyPage(reader, counts, 'product_id', ({ productId }) => productId, where);
}

/** Hands over each change in turn, and resolves to the number of products reported. */
export async function compareCounts(
  { reader, signal }: WorkerContext,
  stock: SpooledStock,
  comparison: Comparison,
  onChange: (change: Change) => Promise<void> | void,
): Promise<number> {
  const { warehouseId, scope, isImport } = comparison;
  const isComplete = scope === WHOLE_WAREHOUSE;
  const newerScopes = new Set(comparison.predatesWhole ? [WHOLE_WAREHOUSE] : []);
  const counting = { scope, isImport, newerScopes, warn: stock.warn };
  let productCount = 0;
  for await (const { bucket, products } of isComplete ? stock.parts() : stock.buckets()) {
    signal.throwIfAborted();
    if (!isComplete && products.size === 0) continue;
    productCount += products.size;
    for await (const page of knownCounts(reader, warehouseId, bucket)) {
      for (const newer of await newerScopesIn(reader, page, comparison)) newerScopes.add(newer);
      for (const known of page) {
        const { sku, batches: before } = known;
        const count = recount(known, products.get(sku), counting);
        products.delete(sku);
        if (count) await onChange({ sku, before, batches: count.batches, countIn: () => count });
      }
    }
    for (const [sku, product] of products) {
      const batches = firstBatches(product, counting);
      if (!batches) continue;
      const countIn = (draft: Draft): Count => firstCount(draft, warehouseId, product, batches);
      await onChange({ sku, before: null, batches, countIn });
    }
  }
  return productCount;
}

async function newerScopesIn(
  reader: Reader,
  page: Count[],
  { warehouseId, time }: Comparison,
): Promise<string[]> {
  const named = page.flatMap(({ batches }) => batches.flatMap(({ scope }) => scope ?? []));
  const scopes = [...new Set(named)];
  const ids = scopes.map((scope) => rowId(warehouseId, scope));
  const imported = await reader.getMany(importedScopes, ids);
  return scopes.filter((_, index) => isOlder(time, imported[index]));
}
