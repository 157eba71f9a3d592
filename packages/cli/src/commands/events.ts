import { SERVICE_NAMES } from '@holdfast/contracts';
import { Option, type Command } from 'commander';
import type { EventOptions, ReplayOptions } from '../operations/read-logs.ts';
import { readTime, wholeNumber } from '../option-values.ts';

export function registerEvents(program: Command): void {
  withFilters(program.command('events'))
    .description("print the services' events, oldest first")
    .option('--follow', 'wait for new events; without --since or --after, print only those')
    .option('--json', 'print each event as a line of JSON')
    .action(async (options: EventOptions) => {
      await (await import('../operations/read-logs.ts')).printEvents(options);
    });
}

export function registerReplay(program: Command): void {
  withFilters(program.command('replay'))
    .description("send past public events to one subscriber's queue, and to nobody else")
    .requiredOption('--queue <name>', 'the queue, which must exist')
    .option('--json', 'print the result as JSON')
    .action(async (options: ReplayOptions) => {
      await (await import('../operations/read-logs.ts')).replayEvents(options);
    });
}

function withFilters(command: Command): Command {
  const position = wholeNumber(0, Number.MAX_SAFE_INTEGER);
  const more = (type: string, types: string[] = []): string[] => [...types, ...type.split(',')];
  return command
    .addOption(new Option('--source <service>', 'only this log').choices(SERVICE_NAMES))
    .option('--after <position>', 'with --source: only past this position', position)
    .option('--since <time>', 'from this ISO time, or this long ago, as in 15m', readTime)
    .option('--until <time>', 'up to this time', readTime)
    .option('--type <type>', 'only this type; may be repeated', more)
    .option('--product <id>', 'only those about this product')
    .option('--order <id>', 'only those about this order')
    .option('--correlation <id>', 'only those that this request caused');
}
