import type { Command } from 'commander';
import { parsePort } from '../configuration/variables.ts';
import { runUntil, stopSignal } from '../lifetime.ts';

export function registerSimulatedWarehouse(program: Command): void {
  program
    .command('simulated-warehouse')
    .description('run a warehouse on loopback with five sample products, to try Holdfast against')
    .option('--port <port>', 'where it listens', '4010')
    .option('--books <file>', 'keep its stock and orders in this file between runs')
    .action(simulate);
}

async function simulate(options: { port: string; books?: string }): Promise<void> {
  const signal = stopSignal();
  const port = parsePort('--port', options.port);
  const { startSimulatedWarehouse } = await import('@holdfast/simulators');
  const warehouse = await startSimulatedWarehouse({ port, stateFile: options.books });
  process.stderr.write(`The simulated warehouse is at ${warehouse.url}\n`);
  await runUntil(signal, () => warehouse.stop());
}
