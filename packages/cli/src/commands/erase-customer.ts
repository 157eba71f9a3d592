import type { Command } from 'commander';
import type { ErasureOptions } from '../operations/erase-customer.ts';

export function registerEraseCustomer(program: Command): void {
  program
    .command('erase-customer')
    .description("remove a person's addresses and notes from every service, for good")
    .argument('<id>', "the sub of the customer's token, or with --guest a session id")
    .option('--guest', "the id is a guest's X-Session-Id")
    .option('--json', 'print the result as JSON')
    .action(async (id: string, options: ErasureOptions) => {
      await (await import('../operations/erase-customer.ts')).eraseCustomer(id, options);
    });
}
