import { SERVICE_NAMES } from '@holdfast/contracts';
import { Argument, type Command } from 'commander';
import { runUntil, stopSignal } from '../lifetime.ts';
import type { Role } from '../stack/serving.ts';

const ROLES: readonly Role[] = ['gateway', ...SERVICE_NAMES];

export function registerServe(program: Command): void {
  const service = new Argument('<service>', '"all" runs them in one process, with no broker');
  program
    .command('serve')
    .description('run one service; a second copy of one with a database is a hot standby')
    .addArgument(service.choices([...ROLES, 'all']))
    .action(serve);
}

async function serve(role: Role | 'all'): Promise<void> {
  const signal = stopSignal();
  const { serveAlone, serveTogether } = await import('../stack/serving.ts');
  const stop = await (role === 'all' ? serveTogether() : serveAlone(role));
  await runUntil(signal, stop);
}
