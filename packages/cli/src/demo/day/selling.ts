import { setTimeout as delay } from 'node:timers/promises';
import { unitsIn, type RequestedLine } from '@holdfast/contracts';
import pLimit from 'p-limit';
import { countDown } from '../count-down.ts';
import type { DemoContext, Shop } from '../throwaway-shop.ts';
import { countDiffering } from './audit.ts';
import { buy, lacking, type Sale } from './shopper.ts';

/** Shoppers come in waves, so that selling goes on across several pulls and batches. */
const WAVE_MS = 700;
const DIFFERENCES_LOGGED = 5;

/**
 * Between a count and the report that it includes an order, Holdfast shows less than there is. So
 * once all has settled, shoppers come back for whatever they still lack and is on sale after all.
 */
export async function sellAll(
  shop: Shop,
  orders: RequestedLine[][],
  shoppers: number,
  context: DemoContext,
): Promise<{ bought: Sale[][]; checkoutsRefused: number }> {
  const bought = orders.map((): Sale[] => []);
  let checkoutsRefused = 0;
  let visits = orders.map((wanted, index) => ({ wanted, index }));
  while (visits.length > 0) {
    const round = await sell(
      shop,
      visits.map(({ wanted }) => wanted),
      shoppers,
      context,
    );
    checkoutsRefused += round.checkoutsRefused;
    visits.forEach(({ index }, visit) => {
      const sale = round.outcomes[visit];
      if (sale) bought[index]?.push(sale);
    });
    await awaitAllocation(shop, bought.flat(), context);
    if (!(await awaitAgreement(shop, 'Waiting for the last pull', context))) {
      await logDifferences(shop, context);
      break;
    }
    if (round.outcomes.every((sale) => sale === null)) break;
    const isLeft = ({ productId }: RequestedLine): boolean =>
      shop.warehouse.books.quantityOf(productId) > 0;
    visits = orders
      .map((wanted, index) => ({
        wanted: lacking(wanted, bought[index] ?? []).filter(isLeft),
        index,
      }))
      .filter(({ wanted }) => wanted.length > 0);
  }
  return { bought, checkoutsRefused };
}

async function sell(
  { api }: Shop,
  orders: RequestedLine[][],
  shoppers: number,
  { progress, signal }: DemoContext,
): Promise<{ outcomes: (Sale | null)[]; checkoutsRefused: number }> {
  const openedAtMs = performance.now();
  const limit = pLimit(shoppers);
  let [served, checkoutsRefused] = [0, 0];
  try {
    const outcomes = await limit.map(orders, async (wanted, index) => {
      const dueInMs = openedAtMs + Math.floor(index / shoppers) * WAVE_MS - performance.now();
      if (dueInMs > 0) await delay(dueInMs, undefined, { signal });
      const sale = await buy(api, wanted, () => (checkoutsRefused += 1));
      served += 1;
      progress.show(`Selling: ${served} of ${orders.length} orders`);
      return sale;
    });
    return { outcomes, checkoutsRefused };
  } finally {
    limit.clearQueue();
  }
}

async function awaitAllocation(shop: Shop, sales: Sale[], context: DemoContext): Promise<void> {
  await countDown(() => {
    // An order may arrive in several parts.
    const allocated = new Map<string, number>();
    for (const { nabisOrderId, allocatedAt, items } of shop.warehouse.books.orders()) {
      if (allocatedAt === null) continue;
      allocated.set(nabisOrderId, (allocated.get(nabisOrderId) ?? 0) + unitsIn(items));
    }
    const left = sales.filter(
      ({ orderId, lines }) => (allocated.get(orderId) ?? 0) < unitsIn(lines),
    ).length;
    context.progress.show(`Waiting for the warehouse to allocate ${left} orders`);
    return left;
  }, context.signal);
}

async function logDifferences(
  { api, warehouse: { books } }: Shop,
  { log }: DemoContext,
): Promise<void> {
  const availability = await api.availability(books.productIds());
  const differing = books
    .productIds()
    .filter((id) => availability.get(id) !== books.quantityOf(id));
  for (const id of differing.slice(0, DIFFERENCES_LOGGED)) {
    const figures = JSON.stringify(await api.stock(id));
    log(`The warehouse has ${books.quantityOf(id)} units, and Holdfast says ${figures}`);
  }
}

/** While units are committed the figures may agree only in passing, before the next count. */
export function awaitAgreement(shop: Shop, title: string, context: DemoContext): Promise<boolean> {
  const { books } = shop.warehouse;
  context.progress.show(title);
  return countDown(
    async () =>
      (await shop.api.countCommitted()) +
      countDiffering(books, await shop.api.availability(books.productIds())),
    context.signal,
  );
}
