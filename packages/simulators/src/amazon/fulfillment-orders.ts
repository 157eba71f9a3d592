import type { BookedOrder } from '../books/records.ts';
import { MARKETPLACE_ID } from './requests.ts';

type Order = Readonly<BookedOrder>;

const unitsIn = (lines: readonly { quantity: number }[]): number =>
  lines.reduce((sum, { quantity }) => sum + quantity, 0);

export function wholeSecondMs(timeMs: number): number {
  return Math.floor(timeMs / 1000) * 1000;
}

function timestamp(timeMs: number): string {
  return new Date(wholeSecondMs(timeMs)).toISOString().replace('.000Z', 'Z');
}

export function statusOf({ status, picks, shortages }: Order): string {
  if (status === 'accepted') return 'Received';
  if (status === 'cancelled') return 'Cancelled';
  if (picks.length === 0) return 'Unfulfillable';
  if (status === 'allocated') return 'Processing';
  return shortages.length > 0 ? 'CompletePartialled' : 'Complete';
}

/** The books keep neither the packing slip nor the speed, so those are the same for all. */
export function fulfillmentOrder(order: Order): object {
  return {
    sellerFulfillmentOrderId: order.id,
    marketplaceId: MARKETPLACE_ID,
    displayableOrderId: order.nabisOrderId,
    displayableOrderDate: timestamp(order.acceptedAt),
    displayableOrderComment: '',
    shippingSpeedCategory: 'Standard',
    destinationAddress: order.shippingAddress,
    receivedDate: timestamp(order.acceptedAt),
    fulfillmentOrderStatus: statusOf(order),
    statusUpdatedDate: timestamp(order.updatedAt),
  };
}

export function orderInFull(order: Order): object {
  const items = itemsOf(order);
  const picked = items
    .map(({ sellerSku, sellerFulfillmentOrderItemId, quantity, unfulfillableQuantity }) => ({
      sellerSku,
      sellerFulfillmentOrderItemId,
      quantity: quantity - unfulfillableQuantity,
    }))
    .filter(({ quantity }) => quantity > 0);
  const shipment = {
    amazonShipmentId: `S-${order.id}`,
    fulfillmentCenterId: 'SIM1',
    fulfillmentShipmentStatus: order.status === 'shipped' ? 'SHIPPED' : 'PENDING',
    fulfillmentShipmentItem: picked,
  };
  return {
    fulfillmentOrder: fulfillmentOrder(order),
    fulfillmentOrderItems: items,
    fulfillmentShipments: order.picks.length > 0 ? [shipment] : [],
    returnItems: [],
    returnAuthorizations: [],
  };
}

interface Item {
  sellerSku: string;
  sellerFulfillmentOrderItemId: string;
  quantity: number;
  cancelledQuantity: number;
  unfulfillableQuantity: number;
}

function itemsOf({ items, shortages, status }: Order): Item[] {
  return items.map(({ id, sku, quantity }, index) => {
    // Lines are filled in order, so a product's shortage falls on its last ones.
    const onLaterLines = unitsIn(items.slice(index + 1).filter((line) => line.id === id));
    const short = unitsIn(shortages.filter((line) => line.id === id)) - onLaterLines;
    const unfulfillableQuantity = Math.min(Math.max(short, 0), quantity);
    return {
      sellerSku: sku ?? id,
      sellerFulfillmentOrderItemId: String(index + 1),
      quantity,
      cancelledQuantity: status === 'cancelled' ? quantity - unfulfillableQuantity : 0,
      unfulfillableQuantity,
    };
  });
}
