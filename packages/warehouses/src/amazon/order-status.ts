import type { Shortage, StatusReport } from '../adapter.ts';
import { readLatestMs } from './amazon-clock.ts';
import type { BookedOrder } from './booked-order.ts';

type Status = StatusReport['status'];

/** Amazon may have reserved the units by now, but its documents do not promise that. */
export const BEFORE_PICKING = new Set(['new', 'received', 'planning']);

/** The statuses that say all there is to know, in lower case. */
export const PLAIN_STATUSES = new Map<string, Status>([
  ...[...BEFORE_PICKING].map((status): [string, Status] => [status, 'accepted']),
  ['complete', 'shipped'],
  ['cancelled', 'cancelled'],
]);

/** The statuses whose meaning depends on the order's lines. */
export const LINE_STATUSES = new Set([
  'processing',
  'completepartialled',
  'unfulfillable',
  'invalid',
]);

const UNDER_WAY = new Set(['pending', 'shipped']);

export function plainReport(
  submissionId: string,
  status: Status,
  updatedAtMs: number | null,
): StatusReport {
  return { submissionId, status, updatedAtMs, allocatedAtMs: null, shortages: [] };
}

export function reportOn(submissionId: string, order: BookedOrder): StatusReport {
  const { fulfillmentOrderStatus: status, statusUpdatedDate } = order.fulfillmentOrder;
  const plain = PLAIN_STATUSES.get(status) ?? 'accepted';
  const report = plainReport(submissionId, plain, readLatestMs(statusUpdatedDate));
  const shortages = shortagesOf(
    order,
    (item) => item.cancelledQuantity + item.unfulfillableQuantity,
  );
  const everything = shortagesOf(order, ({ quantity }) => quantity);
  switch (status) {
    case 'processing':
      // The status dates only the first shipment. Of the others we know just that they exist now.
      if (!isWhollyPicked(order)) return report;
      return { ...report, status: 'allocated', allocatedAtMs: order.seenAtMs, shortages };
    case 'completepartialled':
      return { ...report, status: 'shipped', shortages };
    case 'unfulfillable':
      return { ...report, status: 'cancelled', shortages: everything };
    case 'invalid': {
      // The address or the stock was wanting. Unless Amazon names lines, any unit may be missing.
      const named = shortagesOf(order, (item) => item.unfulfillableQuantity);
      return { ...report, status: 'cancelled', shortages: named.length > 0 ? named : everything };
    }
    default:
      return report;
  }
}

function shortagesOf(
  { fulfillmentOrderItems }: BookedOrder,
  unitsShort: (item: BookedOrder['fulfillmentOrderItems'][number]) => number,
): Shortage[] {
  return fulfillmentOrderItems
    .map((item) => ({ itemId: item.sellerSku, batchId: null, quantity: unitsShort(item) }))
    .filter(({ quantity }) => quantity > 0);
}

/** Whether each unit that will be sent is in a shipment whose picking has begun. */
function isWhollyPicked({ fulfillmentOrderItems, fulfillmentShipments }: BookedOrder): boolean {
  const picked = (fulfillmentShipments ?? [])
    .filter((shipment) => UNDER_WAY.has(shipment.fulfillmentShipmentStatus))
    .flatMap((shipment) => shipment.fulfillmentShipmentItem);
  if (picked.length === 0 || fulfillmentOrderItems.length === 0) return false;
  return fulfillmentOrderItems.every((item) => {
    const units = picked
      .filter((line) => line.sellerFulfillmentOrderItemId === item.sellerFulfillmentOrderItemId)
      .reduce((sum, { quantity }) => sum + quantity, 0);
    return units + item.cancelledQuantity + item.unfulfillableQuantity >= item.quantity;
  });
}
