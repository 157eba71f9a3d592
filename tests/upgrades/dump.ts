import { posix } from 'node:path';
import type { ServiceName } from '@holdfast/contracts';
import pg from 'pg';
import { query } from '../support/index.ts';
import { migrationsOf } from './migration-files.ts';

/** As node-pg-migrate makes them. */
const MIGRATION_RECORDS = ['migrations', 'service_migrations'].map(
  (name) =>
    `CREATE TABLE ${name} ` +
    '(id serial PRIMARY KEY, name varchar(255) NOT NULL, run_on timestamp NOT NULL);',
);

/** A stopped service's schema and rows as one script, which `query` can run in a new database. */
export async function dumpDatabase(service: ServiceName, url: string): Promise<string> {
  const schemaOf = (owner: string) =>
    migrationsOf(owner).map(({ path, sql }) => `-- ${posix.basename(path)}\n${sql}`);
  const client = new pg.Client({
    connectionString: url,
    types: { getTypeParser: () => (text: string) => text } as never,
  });
  await client.connect();
  const rows = await rowsOf(client).finally(() => client.end());
  const statements = [
    ...schemaOf('runtime'),
    ...MIGRATION_RECORDS,
    'CREATE SCHEMA read_model;\nSET search_path TO read_model;\n',
    ...schemaOf(service),
    "RESET search_path;\nSELECT guard_tables('read_model');\n",
    ...rows,
  ];
  return `${statements.join('\n')}\n`;
}

async function rowsOf(client: pg.Client): Promise<string[]> {
  const select = async (text: string) => (await client.query({ text, rowMode: 'array' })).rows;
  const literal = (value) => (value === null ? 'NULL' : pg.escapeLiteral(value).trim());
  const statements = [];
  const tables = await select(`
    SELECT format('%I.%I', schemaname, tablename) FROM pg_tables
    WHERE schemaname IN ('public', 'read_model') ORDER BY 1`);
  for (const [table] of tables) {
    const rows = await select(`SELECT * FROM ${table} ORDER BY 1`);
    const values = rows.map((row) => `(${row.map(literal).join(', ')})`).join(',\n');
    if (values) statements.push(`INSERT INTO ${table} OVERRIDING SYSTEM VALUE VALUES\n${values};`);
  }
  const counters = await select(`
    SELECT format('SELECT setval(%L, %s);', schemaname || '.' || sequencename, last_value)
    FROM pg_sequences WHERE last_value IS NOT NULL ORDER BY 1`);
  return [...statements, ...counters.flat()];
}

const nameOf = (url: string) => new URL(url).pathname.slice(1);
const onServer = (url: string, sql: string) => query(new URL('/postgres', url).href, sql);

export async function restoreDump(url: string, dump: string) {
  await onServer(url, `CREATE DATABASE ${nameOf(url)}`);
  await query(url, dump);
}

/** Stands for pg_dump or pg_restore, which the tests' Postgres may not come with. */
export async function copyDatabase(from: string, to: string) {
  await onServer(to, `DROP DATABASE IF EXISTS ${nameOf(to)} WITH (FORCE)`);
  await onServer(to, `CREATE DATABASE ${nameOf(to)} TEMPLATE ${nameOf(from)}`);
}
