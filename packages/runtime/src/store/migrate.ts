import { READ_MODEL_SCHEMA } from './commit-statement.ts';
import { connectionSettings } from './writer-connection.ts';

export interface MigrateOptions {
  databaseUrl: string;
  /** The service's own migrations, which make its read model. */
  migrationsDir: string;
  runtimeMigrationsDir: string;
}

/** Brings one service's database up to date. Several callers at once take turns. */
export async function migrate(options: MigrateOptions): Promise<void> {
  const { runner } = await import('node-pg-migrate');
  const ignore = (): void => undefined;
  const steps = [
    { dir: options.runtimeMigrationsDir, schema: 'public' },
    { dir: options.migrationsDir, schema: READ_MODEL_SCHEMA },
  ];
  for (const step of steps) {
    await runner({
      ...step,
      databaseUrl: { ...connectionSettings(options.databaseUrl), query_timeout: undefined },
      direction: 'up',
      migrationsTable: 'migrations',
      createSchema: step.schema !== 'public',
      singleTransaction: true,
      advisoryLockMode: 'wait',
      // A failure is thrown as well as logged.
      logger: { info: ignore, warn: ignore, error: ignore },
    });
  }
}
