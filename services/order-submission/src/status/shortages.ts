import type { BatchUnits } from '@holdfast/contracts';
import type { Submission } from '../submissions/submissions.ts';

export interface ReportedShortage {
  itemId: string;
  batchId: string | null;
  quantity: number;
}

/**
 * The ordered units that a report lists as short. A shortage that names no batch of ours falls on
 * the product's other batches, and none is larger than what was ordered.
 */
export function shortUnits({ items }: Submission, reported: ReportedShortage[]): BatchUnits[] {
  const lines = items.map((item) => ({ item, short: 0 }));
  for (const { itemId, batchId, quantity } of reported) {
    const own = lines.filter(({ item }) => item.itemId === itemId || item.sku === itemId);
    let left = quantity;
    for (const line of [...own.filter(({ item }) => item.batchId === batchId), ...own]) {
      const units = Math.min(left, line.item.quantity - line.short);
      line.short += units;
      left -= units;
    }
  }
  return lines
    .filter(({ short }) => short > 0)
    .map(({ item: { productId, batchId }, short }) => ({ productId, batchId, quantity: short }));
}

export function less(units: BatchUnits[], taken: BatchUnits[]): BatchUnits[] {
  const keyOf = ({ productId, batchId }: BatchUnits): string =>
    JSON.stringify([productId, batchId]);
  const sums = new Map<string, number>();
  for (const each of taken) sums.set(keyOf(each), (sums.get(keyOf(each)) ?? 0) + each.quantity);
  return units
    .map((each) => ({ ...each, quantity: each.quantity - (sums.get(keyOf(each)) ?? 0) }))
    .filter(({ quantity }) => quantity > 0);
}
