import type { Books } from '../books/books.ts';

/** One summary for each product. Units that are picked and not yet shipped count as reserved. */
export function summariesOf(books: Books, nowMs: number): { inventoryDetails: object }[] {
  const products = new Map<string, { sku: string; name: string; fit: number; expired: number }>();
  for (const { id, sku, name, quantity, expiresAt } of books.count()) {
    const product = products.get(id) ?? { sku, name, fit: 0, expired: 0 };
    product[(expiresAt ?? Infinity) > nowMs ? 'fit' : 'expired'] += quantity;
    products.set(id, product);
  }
  const reservedById = new Map<string, number>();
  const allocated = books.orders().filter(({ status }) => status === 'allocated');
  for (const { id, quantity } of allocated.flatMap(({ picks }) => picks)) {
    reservedById.set(id, (reservedById.get(id) ?? 0) + quantity);
  }
  return [...products].map(([id, { sku, name, fit, expired }]) => {
    const reserved = reservedById.get(id) ?? 0;
    return {
      sellerSku: sku,
      productName: name,
      condition: 'NewItem',
      lastUpdatedTime: '',
      totalQuantity: fit + reserved + expired,
      inventoryDetails: {
        fulfillableQuantity: fit,
        reservedQuantity: {
          totalReservedQuantity: reserved,
          pendingCustomerOrderQuantity: reserved,
        },
        unfulfillableQuantity: { totalUnfulfillableQuantity: expired, expiredQuantity: expired },
      },
    };
  });
}
