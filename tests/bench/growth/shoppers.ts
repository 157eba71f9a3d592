import { Pool } from 'undici';
import type { GrowingShop } from './growing-shop.ts';

export interface Call {
  method: 'GET' | 'POST' | 'DELETE';
  path: string;
  sessionId?: string;
  body?: object;
}

/** Makes each call once, from so many clients. Fails on any answer that is not a success. */
export async function callAll(
  { stack, signal }: GrowingShop,
  { count, clients }: { count: number; clients: number },
  callAt: (index: number) => Call,
): Promise<void> {
  const pool = new Pool(stack.url, { connections: clients });
  let next = 0;
  const client = async () => {
    while (next < count) {
      signal.throwIfAborted();
      const { method, path, sessionId, body } = callAt(next++);
      const headers = { 'content-type': 'application/json', 'x-session-id': sessionId };
      const answer = await pool.request({ method, path, headers, body: JSON.stringify(body) });
      const bytes = await answer.body.arrayBuffer();
      if (answer.statusCode < 300) continue;
      throw new Error(`${method} ${path} answered ${answer.statusCode}: ${Buffer.from(bytes)}`);
    }
  };
  await Promise.all(Array.from({ length: clients }, client)).finally(() => pool.destroy());
}

/** Each add is one unit for a new guest, and so one more live hold. */
export function addAsNewGuests(shop: GrowingShop, count: number, product: () => string) {
  return callAll(shop, { count, clients: 256 }, () => ({
    method: 'POST',
    path: '/v1/cart/items',
    body: { productId: product(), quantity: 1 },
  }));
}
