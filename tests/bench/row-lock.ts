import pg from 'pg';
import { startBaseline } from './baseline-process.ts';
import { openingStock } from './catalog.ts';
import type { Contender } from './contender.ts';

const DATABASE = 'row_lock_baseline';

const SCHEMA = `
  CREATE TABLE stock (
    product_id text PRIMARY KEY,
    available  integer NOT NULL CHECK (available >= 0),
    held       integer NOT NULL,
    sold       integer NOT NULL
  );
  CREATE TABLE holds (
    cart_id    uuid,
    product_id text,
    quantity   integer NOT NULL,
    expires_at timestamptz NOT NULL,
    PRIMARY KEY (cart_id, product_id)
  );
  CREATE TABLE orders (
    id         uuid,
    product_id text,
    quantity   integer NOT NULL,
    PRIMARY KEY (id, product_id)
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
  const rows = [...openingStock()].map(([id, units]) => ({ product_id: id, ...units }));
  const fill = 'INSERT INTO stock SELECT * FROM json_populate_recordset(null::stock, $1)';
  await query(databaseUrl.href, fill, [JSON.stringify(rows)]);

  return {
    name: 'Row lock',
    ...(await startBaseline('row-lock', { DATABASE_URL: databaseUrl.href })),
    async stock() {
      const found = await query(databaseUrl.href, 'SELECT * FROM stock');
      return new Map(found.map(({ product_id: id, ...units }) => [id, units]));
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
