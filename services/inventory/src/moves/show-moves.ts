import { toIsoTime, unitsIn } from '@holdfast/contracts';
import type { Input, MoveResult, Page, Pick, StockBreakdown, StockMove } from '@holdfast/contracts';
import { everyPage, newestFirst, type Reader } from '@holdfast/runtime/rules';
import { getStock } from '../availability/queries.ts';
import { committedLines } from '../commitments/committed-lines.ts';
import { holds } from '../holds/holds.ts';
import { isSameBatch } from '../stock/picks.ts';
import { moves, type Move } from './move-stock.ts';

const MAX_LISTED = 500;

export async function showMove(reader: Reader, _: unknown, moveId: string): Promise<MoveResult> {
  const move = await reader.get(moves, moveId);
  if (!move) throw new Error(`There is no move ${moveId}.`);
  const stock = await getStock(reader, move.productId);
  return { ...viewOf(move), stock, endangered: await endangeredBy(reader, move, stock) };
}

export async function listMoves(
  reader: Reader,
  { productId, ...page }: Input<'LIST_MOVES'>,
): Promise<Page<StockMove>> {
  const { data, nextCursor } = await newestFirst(reader, moves, { product_id: productId }, page);
  return { data: data.map(viewOf), nextCursor };
}

/**
 * Orders come before carts, as they do at checkout. Within each nobody knows who will be last, so
 * all that have a claim on the batch are named.
 */
async function endangeredBy(
  reader: Reader,
  move: Move,
  stock: StockBreakdown,
): Promise<MoveResult['endangered']> {
  const batch = stock.batches.find((each) => isSameBatch(each, move));
  if (!batch || move.from !== 'sellable') {
    return { quantity: 0, carts: [], orders: [], complete: true };
  }
  const { productId } = move;
  const sellable = Math.max(0, batch.orderable - batch.unallocatable);
  const quantity = Math.max(0, batch.held + batch.committed - sellable);
  const claimOf = (picks: Pick[] = []): number =>
    unitsIn(picks.filter((p) => isSameBatch(p, move)));

  const holding = everyPage(reader, holds, 'id', (hold) => hold.cartId, {
    product_ids: [productId],
  });
  const carts = await claimants(quantity > 0 ? holding : [], ({ cartId, lines }) => ({
    cartId,
    quantity: claimOf(lines.find((line) => line.productId === productId)?.picks),
  }));
  const ordered = everyPage(reader, committedLines, 'sequence', (line) => line.sequence, {
    product_id: productId,
  });
  const orders = await claimants(batch.committed > sellable ? ordered : [], (line) => ({
    orderId: line.orderId,
    quantity: claimOf(line.picks),
  }));
  const complete = Math.max(carts.length, orders.length) <= MAX_LISTED;
  return {
    quantity,
    carts: carts.slice(0, MAX_LISTED),
    orders: orders.slice(0, MAX_LISTED),
    complete,
  };
}

async function claimants<Row, Claim extends { quantity: number }>(
  pages: AsyncIterable<Row[]> | Row[][],
  claimOf: (row: Row) => Claim,
): Promise<Claim[]> {
  const claims: Claim[] = [];
  for await (const page of pages) {
    claims.push(...page.map(claimOf).filter(({ quantity }) => quantity > 0));
    if (claims.length > MAX_LISTED) break;
  }
  return claims;
}

function viewOf({ moveId, sequence, movedAtMs, ...move }: Move): StockMove {
  return { id: moveId, ...move, movedAt: toIsoTime(movedAtMs) };
}
