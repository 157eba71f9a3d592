import type { Command } from 'commander';
import type { StockOptions } from '../operations/show-stock.ts';
import { readTime } from '../option-values.ts';

export function registerStock(program: Command): void {
  program
    .command('stock')
    .description("explain a product's available quantity, now or at a past moment")
    .argument('<product>', 'its id, SKU or barcode')
    .option('--at <time>', 'at this ISO time, or this long ago, as in 15m', readTime)
    .option('--json', 'print the result as JSON')
    .action(async (product: string, options: StockOptions) => {
      await (await import('../operations/show-stock.ts')).showStock(product, options);
    });
}
