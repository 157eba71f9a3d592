import { event } from '@holdfast/contracts';
import { sleep, type WorkerContext } from '@holdfast/runtime';
import type { SpooledStock } from '../snapshots/spooled-stock.io.ts';
import { compareCounts, type Change, type Comparison } from './compare-counts.io.ts';

/** Products and batches in one commit. Small chunks let shoppers' requests in between them. */
const CHUNK_SIZE = 400;
/**
 * The services that follow this log do several times its work for each product, and a shopper's
 * request queues behind what they have not done. So after each chunk this rests, in proportion.
 */
const REST_PER_WORK = 4;
const MAX_REST_MS = 2000;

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
    if (size < CHUNK_SIZE) return;
    const startMs = performance.now();
    await flush();
    const restMs = REST_PER_WORK * (performance.now() - startMs);
    await sleep(Math.min(restMs, MAX_REST_MS), context.signal);
  });
  if (chunk.length > 0) await flush();
  return productCount;
}
