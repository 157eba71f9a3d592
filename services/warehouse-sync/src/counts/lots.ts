import type { ReportedBatch } from '../snapshots/reported-stock.ts';
import type { Count } from './counts.ts';

/**
 * In a partial count, a product's only row, if it names no lot, is the product's total. Added
 * beside the lots that are known, it would sell the same units twice.
 */
export function fitToLots(
  known: Count,
  rows: ReportedBatch[],
  { warn }: { warn: (warning: string) => void },
): ReportedBatch[] {
  const [row] = rows;
  if (!row) return rows;
  const product = JSON.stringify(known.sku);
  const stocked = known.batches.filter(({ quantity }) => quantity > 0);
  if (rows.length > 1 || row.batchId !== null) {
    const unnamed = stocked.find(({ batchId }) => batchId === null);
    if (unnamed && rows.every(({ batchId }) => batchId !== null)) {
      warn(`${product} keeps ${unnamed.quantity} without a lot, beside the lots in this file.`);
    }
    return rows;
  }
  const lots = stocked.length > 0 ? stocked : known.batches;
  if (row.quantity === null || lots.some(({ batchId }) => batchId === null)) return rows;
  if (lots.length === 1 || (lots.length > 1 && row.quantity === 0)) {
    return lots.map(({ batchId }) => ({ ...row, batchId }));
  }
  if (stocked.length === 0) return rows;
  warn(`${product} stays as it is: it has ${lots.length} lots, and its row names none of them.`);
  return [];
}
