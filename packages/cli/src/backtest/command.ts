import { duration, LIMITS } from '@holdfast/contracts';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { addReadFlags } from '../import/read-flags.ts';
import { wholeNumber } from '../option-values.ts';
import type { BacktestOptions } from './run-backtest.ts';

const MAX_STAKES = 20;
const MAX_STOCK_PERCENTAGE = 1000;
const DEFAULT_STAKES = [100, 75, 50, 35, 25, 15, 10];

export function registerBacktest(program: Command): void {
  const command = program
    .command('backtest')
    .description('replay your order history at several stakes, to choose one; needs no shop')
    .argument('<orders...>', 'files or folders, with columns for order, SKU, quantity and date')
    .addOption(
      new Option('--stakes <percentages>', 'the stakes to try')
        .argParser(readStakes)
        .default(DEFAULT_STAKES, DEFAULT_STAKES.join()),
    )
    .option(
      '--competitors <count>',
      'other merchants who sell as you do from the same shelves',
      wholeNumber(0, LIMITS.competitors),
      3,
    )
    .addOption(
      new Option(
        '--stock <percentage>',
        "stock, as a share of all merchants' demand until a restock",
      )
        .argParser((written) => readPercentage(written, MAX_STOCK_PERCENTAGE))
        .default(80)
        .conflicts('stockFile'),
    )
    .option('--stock-file <file>', 'stock for each SKU, in any form that "import" reads')
    .addOption(
      new Option('--restock <interval>', 'how often the shelves are filled up again, or "never"')
        .argParser((written) => (written === 'never' ? written : readInterval(written, '1h')))
        .default(duration.parse('7d'), '7d'),
    )
    .addOption(
      new Option('--sync-interval <interval>', 'how often the warehouse is pulled')
        .argParser((written) => readInterval(written, '1s'))
        .default(duration.parse('5m'), '5m'),
    )
    .option('--seed <number>', "chooses the competitors' timing", wholeNumber(0, 2 ** 31 - 1), 1)
    .option('--chart <file.svg>', 'also draw the result in this file', readChartPath)
    .option('--json', 'print the result as JSON')
    .action(async (paths: string[], options: BacktestOptions) => {
      const { runBacktest } = await import('./run-backtest.ts');
      await runBacktest(paths, options);
    });
  const ofOrders = ['dateOrder', 'decimal', 'encoding', 'delimiter', 'sheet'] as const;
  addReadFlags(command, [...ofOrders, 'skuColumn', 'quantityColumn', 'location', 'repeats']);
}

function readStakes(written: string): number[] {
  const stakes = written.split(',').map((each) => readPercentage(each, 100));
  if (stakes.length <= MAX_STAKES) return stakes;
  throw new InvalidArgumentError(`Expected at most ${MAX_STAKES} stakes.`);
}

function readPercentage(written: string, most: number): number {
  const percentage = Number(/^\s*(\d+(?:\.\d+)?)%?\s*$/.exec(written)?.[1]);
  if (percentage <= most) return percentage;
  const received = JSON.stringify(written);
  throw new InvalidArgumentError(`Expected a percentage from 0 to ${most}, received ${received}.`);
}

function readInterval(written: string, least: string): number {
  const { data: intervalMs = 0 } = duration.safeParse(written);
  if (intervalMs >= duration.parse(least)) return intervalMs;
  throw new InvalidArgumentError(`Expected a duration from ${least} to 3650d, such as 90m or 7d.`);
}

/** The ending also keeps a slip of the arguments from overwriting an order file. */
function readChartPath(path: string): string {
  if (/\.svg$/i.test(path)) return path;
  throw new InvalidArgumentError('Expected a file name that ends in .svg.');
}
