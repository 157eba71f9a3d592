import { SERVICE_NAMES, type ServiceName } from '@holdfast/contracts';
import { Argument, type Command } from 'commander';
import { wholeNumber } from '../option-values.ts';

const ACTIONS = {
  retry: 'deliver a parked message, if its service can now parse it',
  discard: 'delete a parked message',
};

export function registerDeadLetters(program: Command): void {
  const letters = program
    .command('dead-letters')
    .description('list, retry or discard the messages that a service could not parse');
  letters
    .command('list', { isDefault: true })
    .description('list them, oldest first')
    .option('--json', 'print the result as JSON')
    .action(async (options: { json?: boolean }) => {
      await (await import('../operations/dead-letters.ts')).list(options);
    });
  for (const action of ['retry', 'discard'] as const) {
    letters
      .command(action)
      .description(ACTIONS[action])
      .addArgument(new Argument('<service>').choices(SERVICE_NAMES))
      .argument('<id>', 'its number in the list', wholeNumber(1, Number.MAX_SAFE_INTEGER))
      .action(async (service: ServiceName, id: number) => {
        await (await import('../operations/dead-letters.ts'))[action](service, id);
      });
  }
}
