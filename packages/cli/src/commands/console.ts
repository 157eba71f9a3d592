import type { Command } from 'commander';

export function registerConsole(program: Command): void {
  program
    .command('console')
    .description('print a link that opens the web console signed in, valid for ten minutes')
    .action(async () => {
      const { consoleLink } = await import('../console-link.ts');
      const { findGateway } = await import('../gateway-client.ts');
      process.stdout.write(`${await consoleLink(findGateway())}\n`);
    });
}
