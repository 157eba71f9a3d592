import { toIsoTime } from '@holdfast/contracts';
import type { OrderHistory } from '../order-history/order-history.ts';
import { BATCH_INTERVAL_MS, type Assumptions } from './assumptions.ts';
import { replay, type Outcome } from './replay.ts';
import { SellWithStake } from './sell-with-stake.ts';
import { planTimeline } from './timeline.ts';
import { TrustSnapshot } from './trust-snapshot.ts';

/** The timeline holds every merchant's order lines in memory. */
const MAX_LINES = 20_000_000;

export interface Backtest {
  history: Pick<OrderHistory, 'rows' | 'rowsLeftOut' | 'warnings'> & {
    orders: number;
    ordersWithoutTimeOfDay: number;
    products: number;
    unitsWanted: number;
    firstOrderAt: string;
    lastOrderAt: string;
  };
  assumptions: Omit<Assumptions, 'stock'> & {
    stock: { percentageOfDemand: number } | { file: string; productsMissing: number };
    batchIntervalMs: number;
  };
  trustingSnapshot: Outcome;
  /** Highest stake first. */
  stakes: ({ stakePercentage: number } & Outcome)[];
}

export function backtest(
  history: OrderHistory,
  assumptions: Assumptions,
  stakePercentages: readonly number[],
  onStake: (stakePercentage: number) => void = () => undefined,
): Backtest {
  const { orders, rows, rowsLeftOut, warnings } = history;
  const { stock, syncIntervalMs, competitors } = assumptions;
  const lines = orders.flatMap((order) => order.lines);
  if (lines.length * (competitors + 1) > MAX_LINES) {
    const what = `${lines.length} order lines for each of ${competitors + 1} merchants`;
    throw new Error(`${what} pass ${MAX_LINES}. Use a shorter history or fewer competitors.`);
  }
  const products = [...new Set(lines.map(({ productId }) => productId))];
  const productsMissing = products.filter(
    (id) => 'levels' in stock && !stock.levels.has(id),
  ).length;
  if ('file' in stock && productsMissing === products.length) {
    const example = JSON.stringify(products[0]);
    throw new Error(`${stock.file} has none of the orders' SKUs, such as ${example}.`);
  }
  const timeline = planTimeline(orders, assumptions);
  const ours = timeline.filter(({ kind }) => kind === 'ours');
  return {
    history: {
      rows,
      rowsLeftOut,
      warnings,
      orders: orders.length,
      ordersWithoutTimeOfDay: orders.filter(({ placed }) => !placed?.hasTimeOfDay).length,
      products: products.length,
      unitsWanted: lines.reduce((sum, { quantity }) => sum + quantity, 0),
      firstOrderAt: toIsoTime(ours[0]?.atMs ?? 0),
      lastOrderAt: toIsoTime(ours.at(-1)?.atMs ?? 0),
    },
    assumptions: {
      ...assumptions,
      stock: 'file' in stock ? { file: stock.file, productsMissing } : stock,
      batchIntervalMs: BATCH_INTERVAL_MS,
    },
    trustingSnapshot: replay(timeline, new TrustSnapshot(), syncIntervalMs),
    stakes: [...new Set(stakePercentages)]
      .sort((one, other) => other - one)
      .map((stakePercentage) => {
        onStake(stakePercentage);
        const policy = new SellWithStake(stakePercentage);
        return { stakePercentage, ...replay(timeline, policy, syncIntervalMs) };
      }),
  };
}
