import { setTimeout as delay } from 'node:timers/promises';
import type { RequestedLine } from '@holdfast/contracts';
import type { ProtocolName } from '@holdfast/simulators';
import pLimit from 'p-limit';
import { countDown } from '../count-down.ts';
import { withThrowawayShop, type DemoContext, type Shop } from '../throwaway-shop.ts';
import { audit, brokenPromises, countDiffering, type Audit } from './audit.ts';
import { openingStock } from './opening-stock.ts';
import type { OrderHistory } from '../../order-history/order-history.ts';
import { buy, lacking, unitsIn, type Sale } from './shopper.ts';

/** Shoppers come in waves, so that selling goes on across several pulls and batches. */
const WAVE_MS = 700;
const DIFFERENCES_LOGGED = 5;
/** Several pulls fall between two batches, and each of them counts units that are sold. */
export const CYCLE = { batchMs: 2000, pullMs: 600, requestsPerSecond: 30 };

export interface DayReport extends Audit, Pick<OrderHistory, 'rows' | 'rowsLeftOut' | 'warnings'> {
  adapter: ProtocolName;
  products: number;
  shoppers: number;
  orders: number;
  ordersSoldWhole: number;
  ordersSoldInPart: number;
  ordersRefused: number;
  unitsWanted: number;
  unitsStocked: number;
  unitsSold: number;
  unitsRefused: number;
  /** Carts that were held, and then had to be made smaller. */
  checkoutsRefused: number;
  warehouseRequests: number;
  pulls: number;
  failures: string[];
}

export function sellDay(
  file: OrderHistory,
  { shoppers, adapter }: Pick<DayReport, 'shoppers' | 'adapter'>,
  context: DemoContext,
): Promise<DayReport> {
  const stock = openingStock(file);
  const orders = file.orders.map(({ lines }) => lines);
  const { batchMs, pullMs, requestsPerSecond: maxRequests } = CYCLE;
  const plan = {
    warehouse: {
      protocol: adapter,
      stock,
      batchIntervalMs: batchMs,
      countLagMs: batchMs,
      rateLimit: { maxRequests, perMs: 1000 },
    },
    terms: { syncInterval: `${pullMs}ms`, rateLimit: { maxRequests, per: '1s' } },
  };
  return withThrowawayShop(plan, context, async (shop) => {
    if (!(await awaitAgreement(shop, 'Pulling the opening stock', context))) {
      throw new Error('The opening stock did not come on sale. Run again with --verbose for why.');
    }
    const { bought, checkoutsRefused } = await sellAll(shop, orders, shoppers, context);
    const sales = bought.flat();

    const { books, stats } = shop.warehouse;
    const availability = await shop.api.availability(books.productIds());
    const found = audit({ sales, books, availability, requestsThrottled: stats.throttled });
    const unitsWanted = unitsIn(orders.flat());
    const unitsSold = unitsIn(sales.flatMap(({ lines }) => lines));
    const ordersSoldWhole = orders.filter(
      (wanted, index) => lacking(wanted, bought[index] ?? []).length === 0,
    ).length;
    const ordersServed = bought.filter((own) => own.length > 0).length;
    return {
      rows: file.rows,
      rowsLeftOut: file.rowsLeftOut,
      warnings: file.warnings,
      adapter,
      products: stock.length,
      shoppers,
      orders: orders.length,
      ordersSoldWhole,
      ordersSoldInPart: ordersServed - ordersSoldWhole,
      ordersRefused: orders.length - ordersServed,
      unitsWanted,
      unitsStocked: unitsIn(stock),
      unitsSold,
      unitsRefused: unitsWanted - unitsSold,
      checkoutsRefused,
      warehouseRequests: stats.requests,
      pulls: stats.byRoute.inventory,
      ...found,
      failures: brokenPromises(found),
    };
  });
}

/**
 * Between a count and the report that it includes an order, Holdfast shows less than there is. So
 * once all has settled, shoppers come back for whatever they still lack and is on sale after all.
 */
async function sellAll(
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
function awaitAgreement(shop: Shop, title: string, context: DemoContext): Promise<boolean> {
  const { books } = shop.warehouse;
  context.progress.show(title);
  return countDown(
    async () =>
      (await shop.api.countCommitted()) +
      countDiffering(books, await shop.api.availability(books.productIds())),
    context.signal,
  );
}
