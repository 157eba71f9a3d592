import { event } from '@holdfast/contracts';
import type { WorkerContext } from '@holdfast/runtime';
import type { SpooledStock } from '../snapshots/spooled-stock.io.ts';
import { compareCounts, type Change, type Comparison } from './compare-counts.io.ts';

/** Products and batches in one commit. Small chunks let shoppers' requests in between them. */
const CHUNK_SIZE = 1000;

/** Logs what differs, in chunks of whole products. Resolves to the number of products reported. */
export async function logCounts(
  context: WorkerContext,
  stock: SpooledStock,
  comparison: Comparison,
  onChange?: (change: Change) => void,
): Promise<number> {
  const { time } = comparison;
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
  const productCount = await compareCounts(context, stock, comparison, async (change) => {
    onChange?.(change);
    chunk.push(change);
    size += 1 + change.batches.length;
    if (size >= CHUNK_SIZE) await flush();
  });
  if (chunk.length > 0) await flush();
  return productCount;
}
