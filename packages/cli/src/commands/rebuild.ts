import { jobKind, SERVICE_NAMES, type ServiceName } from '@holdfast/contracts';
import { Argument, type Command } from 'commander';

const DESCRIPTIONS = {
  rebuild: 'rebuild read models from the logs, while the shop keeps selling',
  verify: 'compare read models with the logs and with each other; fails if they differ',
};

export function registerRebuild(program: Command): void {
  for (const kind of jobKind.options) {
    program
      .command(kind)
      .description(DESCRIPTIONS[kind])
      .addArgument(new Argument('[service]', 'only this service').choices(SERVICE_NAMES))
      .option('--json', 'print the result as JSON')
      .action(async (service: ServiceName | undefined, options: { json?: boolean }) => {
        await (await import('../operations/run-jobs.ts')).runJobs(kind, service, options);
      });
  }
}
