import { unitsIn } from '@holdfast/contracts';
import type { ProtocolName } from '@holdfast/simulators';
import { withThrowawayShop, type DemoContext } from '../throwaway-shop.ts';
import { audit, brokenPromises, type Audit } from './audit.ts';
import { openingStock } from './opening-stock.ts';
import type { OrderHistory } from '../../order-history/order-history.ts';
import { awaitAgreement, sellAll } from './selling.ts';
import { lacking } from './shopper.ts';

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
