import type { AmazonWarehouseSettings } from '@holdfast/contracts';
import type { AdapterContext, CancelAnswer, OutboundOrder } from '../adapter.ts';
import type { SubmitAnswer, WarehouseAdapter } from '../adapter.ts';
import { WarehouseError } from '../warehouse-error.ts';
import { lookUp, orderPath, ORDERS_PATH, type BookedOrder } from './booked-order.ts';
import { pullSummaries } from './inventory-summaries.ts';
import { obstacleTo, orderRequest } from './order-request.ts';
import { BEFORE_PICKING } from './order-status.ts';
import { SellingPartnerApi, type Operation } from './selling-partner-api.ts';
import { StatusPoll } from './status-poll.ts';

/** Speaks Amazon's Selling Partner API: FBA Inventory v1 and Fulfillment Outbound 2020-07-01. */
export function createAmazonAdapter(
  settings: AmazonWarehouseSettings,
  context: AdapterContext,
): WarehouseAdapter {
  const api = new SellingPartnerApi(settings, context);
  const statusPoll = new StatusPoll(api);
  return {
    pull: () => pullSummaries(api, settings, context.nowMs),
    submit: (order) => submit(api, order, settings),
    reportsSince: (updatedSinceMs) => statusPoll.reportsSince(updatedSinceMs),
    cancel: (submissionId) => cancel(api, submissionId),
  };
}

/** Amazon names no error for a repeated id, so every refusal is checked against its books. */
async function submit(
  api: SellingPartnerApi,
  order: OutboundOrder,
  settings: AmazonWarehouseSettings,
): Promise<SubmitAnswer> {
  const obstacle = obstacleTo(order);
  if (obstacle !== null) return { outcome: 'refused', reason: obstacle };
  const reason = await refusalOf(api, {
    operation: 'create',
    method: 'POST',
    path: ORDERS_PATH,
    body: orderRequest(order, settings),
    personal: Object.values(order.shippingAddress ?? {}),
  });
  if (reason === null) return { outcome: 'accepted' };
  const booked = await readableOrder(api, order.submissionId);
  if (!booked) return { outcome: 'refused', reason };
  if (booked.fulfillmentOrder.displayableOrderId === order.orderId) return { outcome: 'duplicate' };
  return { outcome: 'refused', reason: 'Amazon has another order under this id.' };
}

/** A 200 says only that Amazon has the request. Units are freed on the order's status alone. */
async function cancel(api: SellingPartnerApi, submissionId: string): Promise<CancelAnswer> {
  const path = `${orderPath(submissionId)}/cancel`;
  const refusal = await refusalOf(api, { operation: 'cancel', method: 'PUT', path });
  const booked = await readableOrder(api, submissionId);
  const status = booked?.fulfillmentOrder.fulfillmentOrderStatus;
  if (status === 'cancelled') return 'cancelled';
  if (status !== undefined && !BEFORE_PICKING.has(status)) return 'tooLate';
  if (refusal === null) {
    throw new WarehouseError('unknown', 'Amazon has the cancellation, but has not carried it out.');
  }
  if (!booked) return 'unknownOrder';
  // Not `notDone`, which would hold up the warehouse's other calls for the sake of this order.
  throw new WarehouseError('unknown', refusal);
}

function refusalOf(api: SellingPartnerApi, request: Operation): Promise<string | null> {
  return api.call(request, async (answer) => (answer.ok ? null : await answer.describe()));
}

async function readableOrder(api: SellingPartnerApi, id: string): Promise<BookedOrder | null> {
  const order = await lookUp(api, id);
  if (order === 'unreadable') {
    throw new WarehouseError('unknown', `Amazon's record of the order ${id} is unreadable.`);
  }
  return order === 'unknown' ? null : order;
}
