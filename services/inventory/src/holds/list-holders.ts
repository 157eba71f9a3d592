import { LIMITS, type Input, type Output } from '@holdfast/contracts';
import type { Reader } from '@holdfast/runtime/rules';
import { holds } from './holds.ts';

export async function listHolders(
  reader: Reader,
  { productId }: Input<'LIST_HOLDERS'>,
): Promise<Output<'LIST_HOLDERS'>> {
  const [where, limit] = [{ product_ids: [productId] }, LIMITS.listedHolders + 1];
  const found = await reader.list(holds, { where, orderBy: 'due_at_ms', limit });
  return found.length < limit ? found.map(({ owner }) => owner) : null;
}
