import type pg from 'pg';
import type { SqlQuery } from '../declaration/reader.ts';
import { READ_MODEL_SCHEMA } from './commit-statement.ts';

/** Compiling a statement takes longer than any of these may run. */
export async function selectRows(pool: pg.Pool, query: SqlQuery): Promise<unknown[]> {
  const client = await pool.connect();
  // A connection that ends fails its statement too, which is where that is reported.
  const ignore = (): void => undefined;
  client.on('error', ignore);
  let failure: Error | undefined;
  try {
    await client.query(`
      BEGIN READ ONLY;
      SET LOCAL statement_timeout = ${Math.ceil(query.timeoutMs)};
      SET LOCAL search_path = ${READ_MODEL_SCHEMA};
      SET LOCAL jit = off;
      SET LOCAL max_parallel_workers_per_gather = 0`);
    const { rows } = await client.query<pg.QueryResultRow>(query.text, query.values);
    await client.query('COMMIT');
    return rows;
  } catch (error) {
    failure = error as Error;
    throw error;
  } finally {
    client.off('error', ignore);
    client.release(failure);
  }
}
