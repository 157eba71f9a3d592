import { fork } from 'node:child_process';
import { once } from 'node:events';
import pg from 'pg';
import { OPENING_UNITS, PRODUCT_ID, type Contender } from './contender.ts';

const DATABASE = 'row_lock_baseline';

const SCHEMA = `
  CREATE TABLE stock (
    product_id text PRIMARY KEY,
    available  integer NOT NULL CHECK (available >= 0)
  );
  CREATE TABLE holds (
    cart_id    uuid,
    product_id text,
    quantity   integer NOT NULL,
    expires_at timestamptz NOT NULL,
    PRIMARY KEY (cart_id, product_id)
  );
  CREATE TABLE outbox (
    id    bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    event jsonb NOT NULL
  )`;

/** Starts the row-locking server, with a database of its own on the given Postgres. */
export async function startRowLock(serverUrl: string): Promise<Contender> {
  const databaseUrl = new URL(serverUrl);
  databaseUrl.pathname = DATABASE;
  await query(serverUrl, `CREATE DATABASE ${DATABASE}`);
  await query(databaseUrl.href, SCHEMA);
  await query(databaseUrl.href, 'INSERT INTO stock VALUES ($1, $2)', [PRODUCT_ID, OPENING_UNITS]);

  const child = fork(new URL('row-lock-server.js', import.meta.url), {
    env: { ...process.env, NODE_ENV: 'production', DATABASE_URL: databaseUrl.href },
  });
  const exited = once(child, 'exit');
  const [port] = await Promise.race([once(child, 'message'), exited.then(() => [])]);
  if (port === undefined) throw new Error('The row-locking server did not start.');
  return {
    name: 'Row lock',
    url: `http://127.0.0.1:${port}`,
    async heldUnits() {
      const [{ available }] = await query(databaseUrl.href, 'SELECT available FROM stock');
      return OPENING_UNITS - available;
    },
    async stop() {
      child.kill();
      await exited;
    },
  };
}

/** Figures mean nothing unless each commit reaches the disk. */
export async function requireDurability(serverUrl: string): Promise<void> {
  for (const name of ['fsync', 'synchronous_commit']) {
    const [{ value }] = await query(serverUrl, 'SELECT current_setting($1) AS value', [name]);
    if (value !== 'on') throw new Error(`Postgres has ${name} = ${value}. Expected on.`);
  }
}

async function query(connectionString: string, text: string, values?: unknown[]) {
  const client = new pg.Client({ connectionString });
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}
