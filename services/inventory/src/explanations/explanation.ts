import {
  LIMITS,
  toIsoTime,
  unitsIn,
  type Departure,
  type StockExplanation,
} from '@holdfast/contracts';
import type { Draft } from '@holdfast/runtime/rules';
import type { Adjustments } from '../adjustments/adjustments.ts';
import { breakdownOf } from '../availability/queries.ts';
import type { CommittedLine } from '../commitments/committed-lines.ts';
import { countedAt } from '../snapshots/snapshots.ts';
import { shelvesOf } from '../stock/shelves.ts';
import type { ProductStock } from '../stock/stock.ts';
import type { Warehouse } from '../warehouses/warehouses.ts';
import { why } from './why.ts';

/** All that bears on one product at one moment, from the read model or from the log. */
export interface Facts {
  atMs: number;
  state: ProductStock;
  warehouses: Warehouse[];
  snapshots: Pick<Draft, 'get'>;
  adjustments: Adjustments | undefined;
  departures: Departure[];
  holds: StockExplanation['holds'];
  orders: { count: number; data: CommittedLine[] };
}

export function explanationOf(facts: Facts): StockExplanation {
  const { atMs, state, warehouses, holds, orders } = facts;
  const { notices = [], writeOffs = [] } = facts.adjustments ?? {};
  const breakdown = breakdownOf(state, shelvesOf(state, { all: warehouses }, atMs));
  const snapshotTimes = state.batches.map((batch) => countedAt(facts.snapshots, batch));
  const configuredIds = warehouses.map(({ warehouseId }) => warehouseId);
  return {
    ...breakdown,
    at: toIsoTime(atMs),
    why: why(breakdown, configuredIds),
    batches: breakdown.batches.map((batch, index) => ({
      ...batch,
      snapshotAt: toIsoTime(snapshotTimes[index]?.earliestMs ?? null),
    })),
    notices: listed(notices, ({ productId, moment, ...notice }) => ({
      ...notice,
      at: toIsoTime(moment.latestMs),
    })),
    writeOffs: listed(writeOffs, ({ productId, moment, ...writeOff }) => ({
      ...writeOff,
      at: toIsoTime(moment.latestMs),
    })),
    holds,
    orders: { ...orders, data: orders.data.map((line) => claimOf(line, facts.departures)) },
  };
}

export function listed<Row, Item>(
  rows: readonly Row[],
  itemOf: (row: Row) => Item,
): { count: number; data: Item[] } {
  return { count: rows.length, data: rows.slice(0, LIMITS.listedClaims).map(itemOf) };
}

function claimOf(
  { orderId, picks }: CommittedLine,
  departures: Departure[],
): StockExplanation['orders']['data'][number] {
  const dated = departures.filter((departure) => departure.orderId === orderId);
  const quantity = unitsIn(picks);
  const waitsFor = unitsIn(dated) < quantity ? 'warehouse' : 'snapshot';
  return { orderId, quantity, waitsFor, short: unitsIn(dated.filter(({ short }) => short)) };
}
