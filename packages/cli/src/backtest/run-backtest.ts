import { writeFile } from 'node:fs/promises';
import { readStockFile, type ReadOptions } from '@holdfast/stock-files';
import { Progress } from '../progress.ts';
import { messageOf } from '../lifetime.ts';
import { readOrderHistory } from '../order-history/read-order-history.ts';
import type { Assumptions } from './assumptions.ts';
import { backtest } from './backtest.ts';
import { describeBacktest } from './describe-backtest.ts';
import { drawChart } from './draw-chart.ts';

export interface BacktestOptions extends ReadOptions {
  stakes: number[];
  competitors: number;
  stock: number;
  stockFile?: string;
  restock: number | 'never';
  syncInterval: number;
  seed: number;
  chart?: string;
  json?: boolean;
}

export async function runBacktest(paths: string[], options: BacktestOptions): Promise<void> {
  const { stakes, competitors, stock, stockFile, restock, syncInterval, seed, ...rest } = options;
  const { chart, json, ...reading } = rest;
  const history = await readOrderHistory(paths, { ...reading, dated: true });
  const warn = (warning: string): void => void history.warnings.push(warning);
  const assumptions: Assumptions = {
    competitors,
    stock:
      stockFile === undefined
        ? { percentageOfDemand: stock }
        : { file: stockFile, levels: await readLevels(stockFile, reading, warn) },
    restockIntervalMs: restock === 'never' ? null : restock,
    syncIntervalMs: syncInterval,
    seed,
  };
  const progress = new Progress(process.stderr);
  const result = backtest(history, assumptions, stakes, (stake) => {
    progress.show(`Replaying at a stake of ${stake}%`);
  });
  progress.clear();
  process.stdout.write(`${json ? JSON.stringify(result, null, 2) : describeBacktest(result)}\n`);
  if (chart === undefined) return;
  await writeFile(chart, drawChart(result)).catch((cause: unknown) => {
    throw new Error(`Cannot write the chart: ${messageOf(cause)}`, { cause });
  });
}

/** A product's lots are added up. A blank quantity says nothing. `sheet` is the orders'. */
async function readLevels(
  path: string,
  { sheet, ...options }: ReadOptions,
  warn: (warning: string) => void,
): Promise<Map<string, number>> {
  const levels = new Map<string, number>();
  try {
    for await (const { rows, warnings } of readStockFile(path, options)) {
      for (const warning of warnings) warn(`${path}: ${warning}`);
      for (const { sku, itemId, quantity } of rows) {
        const id = sku ?? itemId;
        if (id !== null && quantity !== null) levels.set(id, (levels.get(id) ?? 0) + quantity);
      }
    }
  } catch (cause) {
    throw new Error(`Cannot read the stock in ${path}: ${messageOf(cause)}`, { cause });
  }
  return levels;
}
