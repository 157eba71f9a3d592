import { setFlagsFromString } from 'node:v8';
import { SERVICE_NAMES } from '@holdfast/contracts';
import { Argument, type Command } from 'commander';
import { parsePort } from '../configuration/variables.ts';
import { runUntil, stopSignal } from '../lifetime.ts';
import type { Role } from '../stack/serving.ts';

const ROLES: readonly Role[] = ['gateway', ...SERVICE_NAMES];

export function registerServe(program: Command): void {
  const service = new Argument('<service>', '"all" runs them in one process, with no broker');
  program
    .command('serve')
    .description('run one service; a second copy of one with a database is a hot standby')
    .addArgument(service.choices([...ROLES, 'all']))
    .option('--health-port <port>', 'answer /health and /ready for this process on HOLDFAST_HOST')
    .action(serve);
}

async function serve(role: Role | 'all', options: { healthPort?: string }): Promise<void> {
  const written = options.healthPort;
  const healthPort = written === undefined ? undefined : parsePort('--health-port', written);
  // On a machine with much memory, V8 otherwise lets garbage reach three times the live heap.
  setFlagsFromString('--heap-growing-percent=70');
  const signal = stopSignal();
  const { serveAlone, serveTogether } = await import('../stack/serving.ts');
  const stop = await (role === 'all' ? serveTogether(healthPort) : serveAlone(role, healthPort));
  await runUntil(signal, stop);
}
