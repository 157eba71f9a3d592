import pg from 'pg';
import { READ_MODEL_SCHEMA } from './commit-statement.ts';
import { connectionSettings } from './writer-connection.ts';

const GUARD_LOCK = 0x67756172;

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
    { dir: options.runtimeMigrationsDir, schema: 'public', migrationsTable: 'migrations' },
    // Its record is kept outside the read model, so that a dropped one is rebuilt, not made empty.
    {
      dir: options.migrationsDir,
      schema: READ_MODEL_SCHEMA,
      migrationsTable: 'service_migrations',
    },
  ];
  for (const step of steps) {
    await runner({
      ...step,
      databaseUrl: { ...connectionSettings(options.databaseUrl), query_timeout: undefined },
      direction: 'up',
      migrationsSchema: 'public',
      createSchema: step.schema !== 'public',
      singleTransaction: true,
      advisoryLockMode: 'wait',
      // A failure is thrown as well as logged.
      logger: { info: ignore, warn: ignore, error: ignore },
    });
  }
  await guardReadModel(options.databaseUrl);
}

async function guardReadModel(databaseUrl: string): Promise<void> {
  const client = new pg.Client(connectionSettings(databaseUrl));
  client.on('error', () => undefined);
  try {
    await client.connect();
    await client.query(`
      SELECT pg_advisory_xact_lock(${GUARD_LOCK}); SELECT guard_tables('${READ_MODEL_SCHEMA}')`);
  } finally {
    await client.end();
  }
}
