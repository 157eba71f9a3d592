import { toIsoTime, type Input, type Output } from '@holdfast/contracts';
import type { Reader } from '@holdfast/runtime/rules';
import { counts } from './counts.ts';

export async function listCounts(
  reader: Reader,
  warehouseId: string,
  { cursor, limit }: Input<'LIST_COUNTS'>,
): Promise<Output<'LIST_COUNTS'>> {
  const query = { where: { warehouse_id: warehouseId }, orderBy: 'product_id', after: cursor };
  const found = await reader.list(counts, { ...query, limit: limit + 1 });
  const page = found.slice(0, limit);
  const data = page.map(({ sku, itemId, name, category, batches }) => ({
    ...{ sku, itemId, name, category },
    batches: batches.map(({ batchId, quantity, expiresAtMs }) => ({
      batchId,
      quantity,
      expiresAt: toIsoTime(expiresAtMs),
    })),
  }));
  return { data, nextCursor: found.length > limit ? (page.at(-1)?.productId ?? null) : null };
}
