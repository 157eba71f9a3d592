import { enabledServices, SERVICE_NAMES, type ServiceName } from '@holdfast/contracts';
import { Argument, type Command } from 'commander';

export function registerMigrate(program: Command): void {
  program
    .command('migrate')
    .description("create the services' databases, and bring their tables up to date")
    .addArgument(new Argument('[service]', 'only this one').choices(SERVICE_NAMES))
    .action(migrate);
}

async function migrate(service?: ServiceName): Promise<void> {
  const { migrateDatabases } = await import('../databases/migrate-databases.ts');
  const { settingsInForce } = await import('../configuration/settings-file.ts');
  const services =
    service === undefined ? enabledServices(settingsInForce(process.env)) : [service];
  await migrateDatabases(process.env, services);
  process.stdout.write(`Up to date: ${services.join(', ')}.\n`);
}
