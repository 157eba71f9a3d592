import type { Command } from 'commander';

export function registerStatus(program: Command): void {
  program
    .command('status')
    .description('show how each service and warehouse stands; fails unless the shop is ready')
    .option('--json', 'print the result as JSON')
    .action(async (options: { json?: boolean }) => {
      await (await import('../operations/show-status.ts')).showStatus(options);
    });
}

export function registerSync(program: Command): void {
  program
    .command('sync')
    .description('pull snapshots now, within the rate limit, and wait for them')
    .option('--warehouse <id>', 'only this warehouse')
    .option('--json', 'print the result as JSON')
    .action(async (options: { warehouse?: string; json?: boolean }) => {
      await (await import('../operations/show-status.ts')).sync(options);
    });
}
