import { LIMITS } from '@holdfast/contracts';
import { z } from 'zod';
import { answeredSecondMs, endOfSecond } from './amazon-clock.ts';
import type { SellingPartnerApi } from './selling-partner-api.ts';

export const ORDERS_PATH = '/fba/outbound/2020-07-01/fulfillmentOrders';

const units = z.int().min(0).max(LIMITS.unitsInBatch);
/** Amazon has been seen to write the same status in more than one case. */
const status = z.string().toLowerCase();
const line = z.object({ sellerFulfillmentOrderItemId: z.string(), quantity: units });

const bookedOrder = z.object({
  fulfillmentOrder: z.object({
    displayableOrderId: z.string(),
    fulfillmentOrderStatus: status,
    statusUpdatedDate: z.unknown().optional(),
  }),
  fulfillmentOrderItems: z.array(
    line.extend({ sellerSku: z.string(), cancelledQuantity: units, unfulfillableQuantity: units }),
  ),
  fulfillmentShipments: z
    .array(z.object({ fulfillmentShipmentStatus: status, fulfillmentShipmentItem: z.array(line) }))
    .nullish(),
});

const orderBody = z.object({ payload: z.unknown() });

/** An order as Amazon has it. `seenAtMs` is on Amazon's clock. */
export type BookedOrder = z.output<typeof bookedOrder> & { seenAtMs: number };

export function orderPath(submissionId: string): string {
  return `${ORDERS_PATH}/${encodeURIComponent(submissionId)}`;
}

export function lookUp(
  api: SellingPartnerApi,
  submissionId: string,
): Promise<BookedOrder | 'unknown' | 'unreadable'> {
  const path = orderPath(submissionId);
  return api.call({ operation: 'get', method: 'GET', path }, async (answer) => {
    // Amazon's documents allow either for an id that it does not have.
    if (answer.status === 400 || answer.status === 404) return 'unknown';
    const { data } = bookedOrder.safeParse((await answer.json(orderBody)).payload);
    return data ? { ...data, seenAtMs: endOfSecond(answeredSecondMs(answer)) } : 'unreadable';
  });
}
