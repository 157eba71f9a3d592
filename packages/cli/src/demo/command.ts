import { InvalidArgumentError, type Command } from 'commander';
import type { DemoOptions } from './run-demo.ts';

const MAX_SHOPPERS = 1000;

export function registerDemo(program: Command): void {
  program
    .command('demo')
    .description('watch Holdfast sell, on a throwaway stack with a simulated warehouse')
    .option('--orders <file.csv>', 'sell these orders (columns InvoiceNo, StockCode, Quantity)')
    .option('--shoppers <count>', 'with --orders: how many shop at once', readShoppers, 16)
    .option('--adapter <name>', 'with --orders: the warehouse API: http, shipbob or amazon', 'http')
    .option('--json', 'print the result as JSON')
    .option('--verbose', "show the services' logs")
    .action(async (options: DemoOptions) => {
      const { runDemo } = await import('./run-demo.ts');
      await runDemo(options);
    });
}

function readShoppers(written: string): number {
  const count = /^\d+$/.test(written) ? Number(written) : 0;
  if (count >= 1 && count <= MAX_SHOPPERS) return count;
  throw new InvalidArgumentError(`Expected a whole number from 1 to ${MAX_SHOPPERS}.`);
}
