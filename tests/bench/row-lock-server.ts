// The baseline, as a process of its own: what a careful team would write with Express and Postgres.
import { randomUUID } from 'node:crypto';
import type { AddressInfo } from 'node:net';
import express from 'express';
import pg from 'pg';

const INSERT_HOLD = {
  name: 'insert-hold',
  text: `INSERT INTO holds (cart_id, product_id, quantity, expires_at)
         VALUES ($1, $2, $3, $4)`,
};
const INSERT_EVENT = { name: 'insert-event', text: 'INSERT INTO outbox (event) VALUES ($1)' };
const TAKE_STOCK = {
  name: 'take-stock',
  text: `UPDATE stock SET available = available - $2
         WHERE product_id = $1 AND available >= $2`,
};
const HOLD_MS = 10 * 60_000;

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 20 });
const app = express().disable('etag').disable('x-powered-by');

app.post('/v1/cart/items', express.json(), async (request, response) => {
  const { productId, quantity } = request.body;
  const cartId = randomUUID();
  const expiresAt = new Date(Date.now() + HOLD_MS);
  const event = { type: 'CART_ITEM_ADDED', payload: { cartId, productId, quantity } };
  const client = await pool.connect();
  try {
    await client.query('BEGIN');
    await client.query({ ...INSERT_HOLD, values: [cartId, productId, quantity, expiresAt] });
    await client.query({ ...INSERT_EVENT, values: [event] });
    // Last, so that the row stays locked for as short a time as it can.
    const { rowCount } = await client.query({ ...TAKE_STOCK, values: [productId, quantity] });
    await client.query(rowCount === 1 ? 'COMMIT' : 'ROLLBACK');
    client.release();
    if (rowCount !== 1) response.status(409).json({ code: 'INSUFFICIENT_STOCK' });
    else response.status(201).json({ id: cartId, items: [{ productId, quantity }], expiresAt });
  } catch (error) {
    client.release(true);
    throw error;
  }
});

const server = app.listen(0, '127.0.0.1', () => {
  process.send?.((server.address() as AddressInfo).port);
});
process.on('disconnect', () => process.exit());
