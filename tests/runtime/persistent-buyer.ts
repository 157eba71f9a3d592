import { randomUUID } from 'node:crypto';
import { expect } from '@jest/globals';
import { eventually, type Client, type Shop } from '../support/index.ts';

/** Sends a write under one key until it gets an answer other than 503, as a shop should. */
export function untilAnswered(
  write: (headers: Record<string, string>) => ReturnType<Client['send']>,
) {
  const headers = { 'idempotency-key': randomUUID() };
  return eventually(async () => {
    const answer = await write(headers);
    if (answer.status === 503) throw new Error(answer.body.detail);
    return answer;
  });
}

/** Buys one unit through a cart, whatever is down meanwhile, and returns the order's id. */
export async function buyOne(shop: Shop, productId: string): Promise<string> {
  const guest = shop.guest();
  const cart = await untilAnswered((headers) => guest.add(productId, 1, headers));
  expect(cart).toMatchObject({ status: 201 });
  const order = await untilAnswered((headers) => guest.checkout({}, headers));
  expect(order).toMatchObject({ status: 201 });
  return order.body.id;
}
