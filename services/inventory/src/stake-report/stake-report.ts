import { STAKE_HISTORY, type Input, type Page } from '@holdfast/contracts';
import type { ProductStakes, WarehouseStake } from '@holdfast/contracts';
import type { Reader } from '@holdfast/runtime/rules';
import { shelvesOf } from '../stock/shelves.ts';
import { stock } from '../stock/stock.ts';
import { THE_WAREHOUSES, warehouses } from '../warehouses/warehouses.ts';
import { DAY_MS, unitsTaken, withinWindow } from './daily-flow.ts';
import { outflows, type Outflow } from './outflows.ts';

export async function getStakeReport(
  reader: Reader,
  { limit, cursor, competitors }: Input<'GET_STAKE_REPORT'>,
): Promise<Page<ProductStakes>> {
  const found = await reader.list(stock, {
    where: { is_listing: false },
    orderBy: 'id',
    after: cursor,
    limit: limit + 1,
  });
  const page = found.slice(0, limit);
  const ids = page.map(({ product }) => product.productId);
  const measured = await reader.getMany(outflows, ids);
  const terms = (await reader.get(warehouses, THE_WAREHOUSES)) ?? { all: [] };
  const nowMs = reader.nowMs();
  const data = page.map((state, index): ProductStakes => {
    const { productId, sku, name } = state.product;
    const { shares } = shelvesOf(state, terms, nowMs);
    const stakes = shares.map(({ warehouseId, stakePercentage }) => {
      const outflow = measured[index]?.find((each) => each.warehouseId === warehouseId);
      const fromCompetitors = competitors === undefined ? null : shareOf(1, competitors);
      return { warehouseId, stakePercentage, fromCompetitors, ...measure(outflow, nowMs) };
    });
    return { productId, sku, name, warehouses: stakes };
  });
  return { data, nextCursor: found.length > limit ? (ids.at(-1) ?? null) : null };
}

export function measure(
  outflow: Outflow | undefined,
  nowMs: number,
): Pick<WarehouseStake, 'fromHistory' | 'history'> {
  const { windowDays, leastDays, leastUnits } = STAKE_HISTORY;
  const watchedMs = Math.max(0, nowMs - (outflow?.firstCount.receivedAtMs ?? nowMs));
  const days = Math.min(windowDays, Math.floor(watchedMs / DAY_MS));
  const { ourUnits, otherUnits } = unitsTaken(withinWindow(outflow?.days ?? [], nowMs));
  const enough = days >= leastDays && ourUnits + otherUnits >= leastUnits;
  return {
    fromHistory: enough ? shareOf(ourUnits, otherUnits) : null,
    history: { enough, days, ourUnits, otherUnits },
  };
}

/** Rounded down, but never to 0: a product that is off sale could not show a larger share. */
function shareOf(ours: number, theirs: number): number {
  return Math.max(1, Math.floor((100 * ours) / (ours + theirs)));
}
