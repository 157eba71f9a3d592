import type { ServiceName } from '@holdfast/contracts';
import { migrate } from '@holdfast/runtime';
import pg from 'pg';
import { databaseVariable, withoutCredentials } from '../configuration/variables.ts';
import { projectPath } from '../installation.ts';
import { messageOf } from '../lifetime.ts';
import { databaseName, databaseOf, withDatabase, type ServiceDatabase } from './database-urls.ts';

const NO_SUCH_DATABASE = '3D000';
/** Another process made it first: before our statement, or during it. */
const ALREADY_THERE = ['42P04', '23505'];

/** Creates the databases that are missing, and brings each one's tables up to date. */
export async function migrateDatabases(
  variables: NodeJS.ProcessEnv,
  services: readonly ServiceName[],
): Promise<void> {
  const databases = services.map((service) => ({ service, ...databaseOf(service, variables) }));
  for (const { service, url } of databases) {
    const first = databases.find((other) => other.url === url)?.service;
    if (first === service) continue;
    throw new Error(
      `${String(first)} and ${service} are both given ${withoutCredentials(url)}. ` +
        'Each service needs a database of its own.',
    );
  }
  for (const database of databases) await prepare(database.service, database);
}

async function prepare(service: ServiceName, { url, serverUrl }: ServiceDatabase): Promise<void> {
  try {
    if (serverUrl !== undefined && !(await runIfPresent(url, 'SELECT'))) {
      await create(serverUrl, databaseName(url));
    }
    await migrate({
      databaseUrl: url,
      migrationsDir: projectPath('services', service, 'migrations'),
      runtimeMigrationsDir: projectPath('packages', 'runtime', 'migrations'),
    });
  } catch (cause) {
    const name = databaseVariable(serverUrl === undefined ? service : undefined);
    throw new Error(
      `Cannot prepare ${withoutCredentials(url)} for ${service}: ${messageOf(cause)}. ` +
        `Check ${name}, and that the server is running.`,
      { cause },
    );
  }
}

async function create(serverUrl: string, name: string): Promise<void> {
  const statement = `CREATE DATABASE ${pg.escapeIdentifier(name)}`;
  try {
    for (const url of [serverUrl, withDatabase(serverUrl, 'postgres')]) {
      if (await runIfPresent(url, statement)) return;
    }
  } catch (error) {
    if (ALREADY_THERE.includes(codeOf(error))) return;
    throw error;
  }
  throw new Error('the server has no database to connect to in order to create it');
}

/** Resolves to false if the database does not exist. */
async function runIfPresent(url: string, statement: string): Promise<boolean> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  client.on('error', () => undefined);
  try {
    await client.connect();
    await client.query(statement);
    return true;
  } catch (error) {
    if (codeOf(error) === NO_SUCH_DATABASE) return false;
    throw error;
  } finally {
    await client.end();
  }
}

function codeOf(error: unknown): string {
  return error instanceof pg.DatabaseError ? (error.code ?? '') : '';
}
