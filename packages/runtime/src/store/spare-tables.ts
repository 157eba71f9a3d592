import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import pg from 'pg';
import { v4 as uuid } from 'uuid';
import type { Table } from '../declaration/table.ts';
import { READ_MODEL_SCHEMA, rowsStatement, sqlName } from './commit-statement.ts';
import type { Commit, RowDifference, SpareTables } from './store.ts';
import { AS_WRITER, connectionSettings, type WriterConnection } from './writer-connection.ts';

const SPARE_SCHEMA = 'spare_';

/** Makes an empty read model in a schema of its own, by running the service's migrations there. */
export async function openSpareTables(
  databaseUrl: string,
  migrationsDir: string,
  writer: WriterConnection,
): Promise<SpareTables> {
  const client = new pg.Client({ ...connectionSettings(databaseUrl), query_timeout: undefined });
  client.on('error', () => undefined);
  const schema = SPARE_SCHEMA + uuid().replaceAll('-', '');
  try {
    await client.connect();
    await dropSpareSchemas(client);
    // These rows are worth nothing until the switch, whose commit makes all before it durable.
    await client.query(`
      ${AS_WRITER}; SET synchronous_commit = off;
      CREATE SCHEMA ${schema}; SET search_path = ${schema}`);
    const files = (await readdir(migrationsDir)).filter((name) => name.endsWith('.sql')).sort();
    for (const file of files) await client.query(await readFile(join(migrationsDir, file), 'utf8'));
    await client.query('SELECT public.guard_tables($1)', [schema]);
    return new PostgresSpareTables(client, schema, writer);
  } catch (error) {
    await client.end();
    throw error;
  }
}

class PostgresSpareTables implements SpareTables {
  constructor(
    private readonly client: pg.Client,
    private readonly schema: string,
    private readonly writer: WriterConnection,
  ) {}

  async load(table: Table, ids: readonly string[]): Promise<Map<string, unknown>> {
    const text = `SELECT id, state FROM ${sqlName(table, this.schema)} WHERE id = ANY ($1)`;
    const { rows } = await this.client.query<{ id: string; state: unknown }>(text, [ids]);
    return new Map(rows.map(({ id, state }) => [id, state]));
  }

  async save(tables: Commit['tables']): Promise<void> {
    await this.client.query(rowsStatement(tables, this.schema));
  }

  /** On the writer's connection, so that a writer that has been deposed cannot do it. */
  async makeLive(): Promise<void> {
    const text = `
      DO $$ BEGIN
        CREATE SCHEMA IF NOT EXISTS ${READ_MODEL_SCHEMA};
        ALTER SCHEMA ${READ_MODEL_SCHEMA} RENAME TO ${this.schema}_retired;
        ALTER SCHEMA ${this.schema} RENAME TO ${READ_MODEL_SCHEMA};
        DELETE FROM public.emptied_tables;
      END $$`;
    await this.writer.query({ text, values: [] });
  }

  async freezeLive(): Promise<number> {
    await this.client.query('BEGIN ISOLATION LEVEL REPEATABLE READ; SET LOCAL enable_seqscan = on');
    const text = 'SELECT coalesce(max(position), 0)::float8 AS head FROM public.events';
    return (await this.client.query<{ head: number }>(text)).rows[0]?.head ?? 0;
  }

  async compare(table: Table, limit: number): Promise<{ count: number; rows: RowDifference[] }> {
    const { rows } = await this.client.query<RowDifference & { count: number }>(
      `SELECT id, live.whole AS live, folded.whole AS folded, (count(*) OVER ())::int AS count
       FROM (SELECT id, to_jsonb(t) AS whole FROM ${sqlName(table)} AS t) AS live
       FULL JOIN (SELECT id, to_jsonb(t) AS whole FROM ${sqlName(table, this.schema)} AS t) AS folded
         USING (id)
       WHERE live.whole IS DISTINCT FROM folded.whole
       ORDER BY id LIMIT $1`,
      [limit],
    );
    return { count: rows[0]?.count ?? 0, rows };
  }

  /** What it fails to drop, the next job will. */
  async close(): Promise<void> {
    const { client, schema } = this;
    await client
      .query(`ROLLBACK; DROP SCHEMA IF EXISTS ${schema}, ${schema}_retired CASCADE`)
      .catch(() => undefined);
    await client.end();
  }
}

/** Those of jobs that were cut off. */
async function dropSpareSchemas(client: pg.Client): Promise<void> {
  const text = 'SELECT nspname AS name FROM pg_namespace WHERE nspname ~ $1';
  const pattern = `^${SPARE_SCHEMA}[0-9a-f]{32}(_retired)?$`;
  const { rows } = await client.query<{ name: string }>(text, [pattern]);
  for (const { name } of rows) await client.query(`DROP SCHEMA IF EXISTS ${name} CASCADE`);
}
