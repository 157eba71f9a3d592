import { ProblemError, toIsoTime, unitsIn } from '@holdfast/contracts';
import type { StockExplanation, StockHistory } from '@holdfast/contracts';
import { defineTable, type Table } from '@holdfast/runtime/rules';
import { adjustments } from '../adjustments/adjustments.ts';
import { totalsOf } from '../availability/queries.ts';
import { committedLines } from '../commitments/committed-lines.ts';
import { departures } from '../commitments/departures.ts';
import { snapshots } from '../snapshots/snapshots.ts';
import { shelvesOf, type Shelves } from '../stock/shelves.ts';
import { stock } from '../stock/stock.ts';
import { THE_WAREHOUSES, warehouses } from '../warehouses/warehouses.ts';
import { explanationOf, listed } from './explanation.ts';
import type { LogWalk } from './log-walk.ts';

const UNREPORTED: Shelves = { available: 0, shares: [], shelves: [] };

/** What each cart holds of one product. It is never stored: a whole hold is no product's subject. */
const heldUnits = defineTable<{ cartId: string; quantity: number }>({
  name: 'held_units',
  key: ['cartId'],
  opens: { STOCK_HELD: ({ cartId }) => ({ cartId, quantity: 0 }) },
  evolve: {
    STOCK_HELD: (held, { picks }) => ({ ...held, quantity: held.quantity + unitsIn(picks) }),
    STOCK_RELEASED(held, { picks }) {
      const quantity = held.quantity - unitsIn(picks);
      return quantity > 0 ? { ...held, quantity } : undefined;
    },
  },
});

export const PRODUCT_TABLES: Table[] = [stock, adjustments, departures, committedLines, heldUnits];
export const SHARED_TABLES: Table[] = [warehouses, snapshots];

export interface Walks {
  productId: string;
  /** When the product was first reported. */
  sinceMs: number;
  own: LogWalk;
  shared: LogWalk;
}

export async function explainPast(walks: Walks, atMs: number): Promise<StockExplanation> {
  const { productId, sinceMs, own, shared } = walks;
  await own.advanceTo(atMs);
  await shared.advanceTo(atMs);
  const state = own.rows.get(stock, productId);
  if (!state) {
    const detail = `The product was first reported at ${toIsoTime(sinceMs)}. Ask for a later time.`;
    throw new ProblemError({ code: 'NOT_FOUND', detail, productId });
  }
  return explanationOf({
    atMs,
    state,
    warehouses: shared.rows.get(warehouses, THE_WAREHOUSES)?.all ?? [],
    snapshots: shared.rows,
    adjustments: own.rows.get(adjustments, productId),
    departures: own.rows.get(departures, productId)?.awaited ?? [],
    holds: listed(own.rows.all(heldUnits), (held) => ({ ...held, expiresAt: null })),
    orders: listed(own.rows.all(committedLines), (line) => line),
  });
}

export async function historyOf(
  { productId, sinceMs, own, shared }: Walks,
  { fromMs, toMs, points: wanted }: { fromMs: number; toMs: number; points: number },
): Promise<StockHistory> {
  const steps = Math.min(wanted - 1, toMs - fromMs);
  const points: StockHistory['points'] = [];
  for (let step = 0; step <= steps; step++) {
    const atMs = step === steps ? toMs : fromMs + Math.floor(((toMs - fromMs) / steps) * step);
    const lowest = await own.advanceTo(atMs);
    await shared.advanceTo(atMs);
    const state = own.rows.get(stock, productId);
    const terms = shared.rows.get(warehouses, THE_WAREHOUSES) ?? { all: [] };
    const totals = totalsOf(state ? shelvesOf(state, terms, atMs) : UNREPORTED);
    const lowestAvailable = Math.min(totals.available, step === 0 ? Infinity : lowest);
    points.push({ at: toIsoTime(atMs), ...totals, lowestAvailable });
  }
  const span = { since: toIsoTime(sinceMs), from: toIsoTime(fromMs), to: toIsoTime(toMs) };
  return { productId, ...span, points };
}
