import type { Input, Output, Pick } from '@holdfast/contracts';
import { rowId, type Reader } from '@holdfast/runtime/rules';
import { commitments } from '../commitments/commitments.ts';
import { committedLines } from '../commitments/committed-lines.ts';
import { departures } from '../commitments/departures.ts';
import { holds } from '../holds/holds.ts';

type Units = Pick & { productId: string };

export async function showHolds(
  reader: Reader,
  { cartIds }: Input<'AUDIT_HOLDS'>,
): Promise<Output<'AUDIT_HOLDS'>> {
  return (await reader.getMany(holds, cartIds)).map((hold) => hold?.lines.flatMap(unitsOf) ?? []);
}

export async function showCommitments(
  reader: Reader,
  { orders }: Input<'AUDIT_COMMITMENTS'>,
): Promise<Output<'AUDIT_COMMITMENTS'>> {
  const orderIds = orders.map(({ orderId }) => orderId);
  const products = [...new Set(orders.flatMap(({ productIds }) => productIds))];
  const lineIds = orders.flatMap(({ orderId, productIds }) =>
    productIds.map((productId) => rowId(productId, orderId)),
  );
  const [found, lines, dated] = await Promise.all([
    reader.getMany(commitments, orderIds),
    reader.getMany(committedLines, lineIds),
    reader.getMany(departures, products),
  ]);
  const undated = new Map<string, Units[]>(orderIds.map((orderId) => [orderId, []]));
  for (const line of lines) if (line) undated.get(line.orderId)?.push(...unitsOf(line));
  for (const { productId, awaited } of dated.filter((each) => each !== undefined)) {
    for (const { orderId, warehouseId, batchId, quantity } of awaited) {
      undated.get(orderId)?.push({ productId, warehouseId, batchId, quantity: -quantity });
    }
  }
  return found.map((each) =>
    each ? { closed: each.closed, undated: undated.get(each.orderId) ?? [] } : null,
  );
}

function unitsOf({ productId, picks }: { productId: string; picks: Pick[] }): Units[] {
  return picks.map((pick) => ({ productId, ...pick }));
}
