// The baseline for writes: what a careful team would write with Express and Postgres.
import { randomUUID } from 'node:crypto';
import express from 'express';
import pg from 'pg';
import { serveBaseline } from './baseline-process.ts';

const INSERT_HOLD = {
  name: 'insert-hold',
  text: `INSERT INTO holds (cart_id, product_id, quantity, expires_at)
         VALUES ($1, $2, $3, $4)`,
};
const INSERT_EVENT = { name: 'insert-event', text: 'INSERT INTO outbox (event) VALUES ($1)' };
const HOLD_STOCK = {
  name: 'hold-stock',
  text: `UPDATE stock SET available = available - $2, held = held + $2
         WHERE product_id = $1 AND available >= $2`,
};
const ORDER_HOLDS = {
  name: 'order-holds',
  text: `WITH ended AS (
           DELETE FROM holds WHERE cart_id = $1 AND expires_at > now()
           RETURNING product_id, quantity
         )
         INSERT INTO orders (id, product_id, quantity)
         SELECT $2, product_id, quantity FROM ended
         RETURNING product_id AS "productId", quantity`,
};
const SELL_STOCK = {
  name: 'sell-stock',
  text: 'UPDATE stock SET held = held - $2, sold = sold + $2 WHERE product_id = $1',
};
const HOLD_MS = 10 * 60_000;

// Connections stay open through the other server's rounds, and keep their prepared statements.
const pool = new pg.Pool({
  connectionString: process.env.DATABASE_URL,
  max: 20,
  idleTimeoutMillis: 0,
});

/** Commits unless the work gives null. Each changes the stock row last, to lock it briefly. */
async function transact<Result>(work: (client: pg.PoolClient) => Promise<Result | null>) {
  const client = await pool.connect();
  try {
    await client.query('BEGIN');
    const result = await work(client);
    await client.query(result === null ? 'ROLLBACK' : 'COMMIT');
    client.release();
    return result;
  } catch (error) {
    client.release(true);
    throw error;
  }
}

const app = express().disable('etag').disable('x-powered-by');

app.post('/v1/cart/items', express.json(), async (request, response) => {
  const { productId, quantity } = request.body;
  const cartId = request.get('x-session-id') ?? randomUUID();
  const expiresAt = new Date(Date.now() + HOLD_MS);
  const event = { type: 'CART_ITEM_ADDED', payload: { cartId, productId, quantity } };
  const cart = await transact(async (client) => {
    await client.query({ ...INSERT_HOLD, values: [cartId, productId, quantity, expiresAt] });
    await client.query({ ...INSERT_EVENT, values: [event] });
    const { rowCount } = await client.query({ ...HOLD_STOCK, values: [productId, quantity] });
    return rowCount === 1 ? { id: cartId, items: [{ productId, quantity }], expiresAt } : null;
  });
  if (cart) response.status(201).json(cart);
  else response.status(409).json({ code: 'INSUFFICIENT_STOCK' });
});

app.post('/v1/cart/checkout', express.json(), async (request, response) => {
  const [cartId, orderId] = [request.get('x-session-id'), randomUUID()];
  const order = await transact(async (client) => {
    const { rows: items } = await client.query({ ...ORDER_HOLDS, values: [cartId, orderId] });
    if (items.length === 0) return null;
    const event = { type: 'ORDER_PLACED', payload: { cartId, orderId, items } };
    await client.query({ ...INSERT_EVENT, values: [event] });
    for (const { productId, quantity } of items) {
      await client.query({ ...SELL_STOCK, values: [productId, quantity] });
    }
    return { id: orderId, status: 'placed', items };
  });
  if (order) response.status(201).json(order);
  else response.status(409).json({ code: 'CART_EMPTY' });
});

serveBaseline(app);
