import { event, type SnapshotTime } from '@holdfast/contracts';
import type { WorkerContext } from '@holdfast/runtime';
import { everyPage, type Draft } from '@holdfast/runtime/rules';
import type { ReportedStock } from '../snapshots/reported-stock.ts';
import { counts, type Count } from './counts.ts';
import { firstCount, recount } from './recount.ts';

/** Products and batches in one commit. Small chunks let shoppers' requests in between them. */
const CHUNK_SIZE = 1000;

interface Change {
  size: number;
  countIn: (draft: Draft) => Count;
}

/** Logs what differs from the last count, in chunks of whole products. */
export async function logCounts(
  context: WorkerContext,
  warehouseId: string,
  reported: ReportedStock,
  time: SnapshotTime,
): Promise<void> {
  let chunk: Change[] = [];
  let size = 0;
  const flush = async (): Promise<void> => {
    const changes = chunk;
    [chunk, size] = [[], 0];
    context.signal.throwIfAborted();
    await context.execute((draft) => {
      for (const { countIn } of changes) {
        draft.record(event('PRODUCT_COUNTED', { ...countIn(draft), time }));
      }
    });
  };
  for await (const change of changesIn(context, warehouseId, reported)) {
    chunk.push(change);
    size += 1 + change.size;
    if (size >= CHUNK_SIZE) await flush();
  }
  if (chunk.length > 0) await flush();
}

async function* changesIn(
  { reader }: WorkerContext,
  warehouseId: string,
  reported: ReportedStock,
): AsyncGenerator<Change> {
  const where = { warehouse_id: warehouseId };
  for await (const page of everyPage(reader, counts, 'product_id', (c) => c.productId, where)) {
    for (const known of page) {
      const count = recount(known, reported.take(known.sku, known.itemId));
      if (count) yield { size: count.batches.length, countIn: () => count };
    }
  }
  for (const [sku, product] of reported.takeRest()) {
    // An unreadable row with no SKU may be a known product's, so it must not make a new one.
    if (product.sku === null && product.batches.every(({ quantity }) => quantity === null))
      continue;
    const countIn = (draft: Draft): Count => firstCount(draft, warehouseId, sku, product);
    yield { size: product.batches.length, countIn };
  }
}
