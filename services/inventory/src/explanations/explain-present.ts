import { LIMITS, ProblemError, toIsoTime, unknownProduct, unitsIn } from '@holdfast/contracts';
import type { StockExplanation } from '@holdfast/contracts';
import { rowId, type Reader, type Table } from '@holdfast/runtime/rules';
import { adjustments } from '../adjustments/adjustments.ts';
import { committedLines } from '../commitments/committed-lines.ts';
import { departures } from '../commitments/departures.ts';
import { holds, type Hold } from '../holds/holds.ts';
import { claimHolds } from '../sellers/claim-holds.ts';
import { snapshots } from '../snapshots/snapshots.ts';
import { stock } from '../stock/stock.ts';
import { THE_WAREHOUSES, warehouses } from '../warehouses/warehouses.ts';
import { explanationOf, type Facts } from './explanation.ts';

const limit = LIMITS.listedClaims;

/** From the read model alone. While the product sells, its lists may be a commit off its totals. */
export async function explainPresent(reader: Reader, productId: string): Promise<StockExplanation> {
  const [state, terms, adjusted, departed, inCarts, claimed, orders] = await Promise.all([
    reader.get(stock, productId),
    reader.get(warehouses, THE_WAREHOUSES),
    reader.get(adjustments, productId),
    reader.get(departures, productId),
    holdsOn(reader, holds, productId),
    holdsOn(reader, claimHolds, productId),
    ordersOf(reader, productId),
  ]);
  if (!state) throw new ProblemError(unknownProduct(productId));
  const scopeIds = state.batches.flatMap(({ warehouseId, scope }) =>
    scope === null ? [] : rowId(warehouseId, scope),
  );
  const times = await reader.getMany(snapshots, scopeIds);
  return explanationOf({
    atMs: reader.nowMs(),
    state,
    warehouses: terms?.all ?? [],
    snapshots: { get: <Time>(_: Table<Time>, id: string) => times[scopeIds.indexOf(id)] as Time },
    adjustments: adjusted,
    departures: departed?.awaited ?? [],
    holds: {
      count: inCarts.count + claimed.count,
      data: [...inCarts.data, ...claimed.data].slice(0, limit),
    },
    orders,
  });
}

/** Those that end soonest come first. */
async function holdsOn(
  reader: Reader,
  table: Table<Hold>,
  productId: string,
): Promise<Facts['holds']> {
  const where = { product_ids: [productId] };
  const found = await reader.list(table, { where, orderBy: 'due_at_ms', limit });
  return {
    count: found.length < limit ? found.length : await reader.count(table, where),
    data: found.map(({ cartId, lines, expiresAtMs }) => ({
      cartId,
      quantity: unitsIn(lines.filter((line) => line.productId === productId)),
      expiresAt: toIsoTime(expiresAtMs),
    })),
  };
}

/** The oldest come first. */
async function ordersOf(reader: Reader, productId: string): Promise<Facts['orders']> {
  const where = { product_id: productId };
  const data = await reader.list(committedLines, { where, orderBy: 'sequence', limit });
  const count = data.length < limit ? data.length : await reader.count(committedLines, where);
  return { count, data };
}
