import type { Books } from '../books/books.ts';
import type { BatchUnits, BookedOrder } from '../books/records.ts';

const STATUSES = {
  accepted: { order: 'Processing', shipment: 'Processing' },
  allocated: { order: 'Processing', shipment: 'Processing' },
  shipped: { order: 'Fulfilled', shipment: 'Completed' },
  cancelled: { order: 'Cancelled', shipment: 'Cancelled' },
};
const OUT_OF_STOCK = { order: 'Exception', shipment: 'Exception' };

/** One row for each product, whatever its lots. Units that an order lacks are its exceptions. */
export function levelsOf(books: Books, nowMs: number): object[] {
  const orders = books.orders().filter(({ status }) => status !== 'cancelled');
  const unshipped = orders.filter(({ status }) => status === 'allocated');
  const committedUnits = sumsById(unshipped.flatMap(({ picks }) => picks));
  const lackingUnits = sumsById(orders.flatMap(({ shortages }) => shortages));
  const batches = books.count();
  const freeUnits = sumsById(batches.filter(({ expiresAt }) => (expiresAt ?? Infinity) > nowMs));
  const products = new Map(batches.map((batch) => [batch.id, batch]));
  return [...products.values()].map(({ id, sku, name }, index) => {
    const [fulfillable, committed] = [freeUnits.get(id) ?? 0, committedUnits.get(id) ?? 0];
    return {
      inventory_id: index + 1,
      name,
      sku,
      total_on_hand_quantity: fulfillable + committed,
      total_committed_quantity: committed,
      total_fulfillable_quantity: fulfillable,
      total_exception_quantity: lackingUnits.get(id) ?? 0,
      total_sellable_quantity: fulfillable,
      total_awaiting_quantity: 0,
      total_backordered_quantity: 0,
      total_internal_transfer_quantity: 0,
    };
  });
}

/** An order with its one shipment. Both go by `id`. */
export function orderView(order: Readonly<BookedOrder>, id: number): object {
  const waits = order.shortages.length > 0 && order.status !== 'cancelled';
  const status = waits ? OUT_OF_STOCK : STATUSES[order.status];
  const picked = sumsById(order.picks);
  const createdAt = new Date(order.acceptedAt).toISOString();
  const shipment = {
    id,
    order_id: id,
    reference_id: order.id,
    status: status.shipment,
    created_date: createdAt,
    last_update_at: new Date(order.updatedAt).toISOString(),
    products: order.items.map(({ id: productId, sku, quantity }) => {
      const committed = Math.min(quantity, picked.get(productId) ?? 0);
      return {
        reference_id: sku,
        sku,
        inventory_items: [{ quantity, quantity_committed: committed }],
      };
    }),
  };
  return {
    id,
    reference_id: order.id,
    order_number: order.nabisOrderId,
    type: 'DTC',
    status: status.order,
    created_date: createdAt,
    products: order.items.map(({ sku, quantity }) => ({ reference_id: sku, sku, quantity })),
    shipments: [shipment],
  };
}

function sumsById(lines: readonly BatchUnits[]): Map<string, number> {
  const sums = new Map<string, number>();
  for (const { id, quantity } of lines) sums.set(id, (sums.get(id) ?? 0) + quantity);
  return sums;
}
