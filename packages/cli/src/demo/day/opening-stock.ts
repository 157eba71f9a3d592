import { LIMITS } from '@holdfast/contracts';
import type { StockEntry } from '@holdfast/simulators';
import type { OrderHistory } from '../../order-history/order-history.ts';

/**
 * Products take these percentages of their demand in turn. Those that sell out could be oversold.
 * Those with units left could have a sale subtracted twice, which a count of 0 would hide.
 */
const PERCENTAGES_OF_DEMAND = [30, 50, 70, 130];

export function openingStock({ orders, names }: OrderHistory): StockEntry[] {
  const demand = new Map<string, number>();
  for (const { productId, quantity } of orders.flatMap(({ lines }) => lines)) {
    demand.set(productId, (demand.get(productId) ?? 0) + quantity);
  }
  return [...demand].map(([id, units], index) => {
    const percentage = PERCENTAGES_OF_DEMAND[index % PERCENTAGES_OF_DEMAND.length] ?? 0;
    const quantity = Math.min(Math.ceil((units * percentage) / 100), LIMITS.unitsInBatch);
    return { id, sku: id, name: names.get(id) || id, quantity };
  });
}
