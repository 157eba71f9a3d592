import type { Books } from '@holdfast/simulators';
import type { Sale } from './shopper.ts';

/** Shoppers' promises and the API's numbers, held against the warehouse's own books. */
export interface Audit {
  unitsOversold: number;
  /** Sold, and some of it never reached the warehouse. */
  ordersLost: number;
  /** The warehouse got more of it than was sold. */
  ordersDoubled: number;
  /** The warehouse's 429s. */
  requestsThrottled: number;
  /** Those whose availability is not the warehouse's count. */
  productsDiffering: number;
}

export interface Evidence {
  sales: readonly Sale[];
  books: Books;
  availability: ReadonlyMap<string, number>;
  requestsThrottled: number;
}

export function audit({ sales, books, availability, requestsThrottled }: Evidence): Audit {
  const surpluses = [...surplusByOrder(sales, books).values()].map((lines) => [...lines.values()]);
  return {
    unitsOversold: books.totals.unitsShort,
    ordersLost: surpluses.filter((lines) => lines.some((units) => units < 0)).length,
    ordersDoubled: surpluses.filter((lines) => lines.some((units) => units > 0)).length,
    requestsThrottled,
    productsDiffering: countDiffering(books, availability),
  };
}

export function countDiffering(books: Books, availability: ReadonlyMap<string, number>): number {
  return books.productIds().filter((id) => availability.get(id) !== books.quantityOf(id)).length;
}

export function brokenPromises(found: Audit): string[] {
  const counts: [string, number][] = [
    ['units oversold', found.unitsOversold],
    ['orders lost', found.ordersLost],
    ['orders doubled', found.ordersDoubled],
    ['429s from the warehouse', found.requestsThrottled],
    ["products that differ from the warehouse's count", found.productsDiffering],
  ];
  return counts.filter(([, count]) => count > 0).map(([what, count]) => `${what}: ${count}`);
}

/** For each order and product: the units that the warehouse was asked for, less those sold. */
function surplusByOrder(sales: readonly Sale[], books: Books): Map<string, Map<string, number>> {
  const surplus = new Map<string, Map<string, number>>();
  const add = (orderId: string, productId: string, units: number): void => {
    const lines = surplus.get(orderId) ?? new Map<string, number>();
    surplus.set(orderId, lines.set(productId, (lines.get(productId) ?? 0) + units));
  };
  for (const { orderId, lines } of sales) {
    for (const { productId, quantity } of lines) add(orderId, productId, -quantity);
  }
  for (const { nabisOrderId, status, items } of books.orders()) {
    if (status === 'cancelled') continue;
    for (const { id, quantity } of items) add(nabisOrderId, id, quantity);
  }
  return surplus;
}
