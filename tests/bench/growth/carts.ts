import { randomUUID } from 'node:crypto';
import type { Comparison } from './comparison.ts';
import { costOf, less } from './cost.ts';
import { productId, type GrowingShop } from './growing-shop.ts';
import { expiryCost } from './measures.ts';
import { callAll, type Call } from './shoppers.ts';

export const SINGLE_ADDS = 200;

/** The shop needs `lines + SINGLE_ADDS` products. One client calls, so that wall time is a wait. */
export async function measureCarts(
  shop: GrowingShop,
  { lines, cartCount }: { lines: number; cartCount: number },
  results: Comparison | null,
) {
  const lineCount = lines * cartCount;
  const line = (index: number) => ({ productId: productId(index), quantity: 1 });
  const items = Array.from({ length: lines }, (_, index) => line(index));
  const sessions = Array.from({ length: cartCount }, () => randomUUID());
  const inTurn = async (count: number, callAt: (index: number) => Call) => {
    const sessionAt = (index: number) => ({ sessionId: sessions[index % cartCount] });
    await callAll(shop, { count, clients: 1 }, (n) => ({ ...callAt(n), ...sessionAt(n) }));
    await shop.caughtUp();
  };
  const add = (body: object): Call => ({ method: 'POST', path: '/v1/cart/items', body });
  const fill = () => inTurn(cartCount, () => add({ items }));

  const filling = await costOf(lineCount, fill);
  const adding = await costOf(SINGLE_ADDS, () => inTurn(SINGLE_ADDS, (n) => add(line(lines + n))));
  const reading = await costOf(SINGLE_ADDS, () =>
    inTurn(SINGLE_ADDS, () => ({ method: 'GET', path: '/v1/cart' })),
  );
  const expiry = await expiryCost(shop, lineCount + SINGLE_ADDS);
  sessions.forEach((_, index) => (sessions[index] = randomUUID()));
  await fill();
  const orderCount = () => shop.warehouse.books.orders().length;
  const allOrders = orderCount() + cartCount;
  const checkout = await costOf(lineCount, async () => {
    await inTurn(cartCount, () => ({ method: 'POST', path: '/v1/cart/checkout', body: {} }));
    await shop.until('the warehouse to get the orders', async () => orderCount() === allOrders);
  });

  results?.note('add all at once, for each line', lines, filling);
  results?.note('add one more line', lines, adding);
  results?.note('  its reply, as a read of the cart', lines, reading);
  results?.note('  the rest', lines, less(adding, reading));
  results?.note('expiry, for each line', lines, expiry);
  results?.note('checkout, for each line', lines, checkout);
}
