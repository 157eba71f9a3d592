import type { Command } from 'commander';
import { parsePort } from '../configuration/variables.ts';
import { runUntil, stopSignal } from '../lifetime.ts';

export function registerSimulatedWarehouse(program: Command): void {
  program
    .command('simulated-warehouse')
    .description('run a warehouse with five sample products, to try Holdfast against')
    .option('--host <host>', 'where it listens; it asks for no credentials', '127.0.0.1')
    .option('--port <port>', 'its port', '4010')
    .option('--books <file>', 'keep its stock and orders in this file between runs')
    .action(simulate);
}

async function simulate(options: { host: string; port: string; books?: string }): Promise<void> {
  const signal = stopSignal();
  const { host, books: stateFile } = options;
  const port = parsePort('--port', options.port);
  const { startSimulatedWarehouse } = await import('@holdfast/simulators');
  const warehouse = await startSimulatedWarehouse({ host, port, stateFile });
  process.stderr.write(`The simulated warehouse is at ${warehouse.url}\n`);
  await runUntil(signal, () => warehouse.stop());
}
