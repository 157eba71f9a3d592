import type { HttpWarehouseSettings } from '@holdfast/contracts';
import type {
  AdapterContext,
  CancelAnswer,
  OutboundOrder,
  SnapshotPage,
  StatusPage,
  SubmitAnswer,
  WarehouseAdapter,
} from '../adapter.ts';
import { JsonApi } from '../requests/json-api.ts';
import { followCursors } from '../requests/pages.ts';
import { readStockRows } from '../rows/stock-rows.ts';
import { WarehouseError } from '../warehouse-error.ts';
import { inventoryBody, orderBody, ordersBody } from './bodies.ts';
import { readStatusReports } from './status-reports.ts';

/** Speaks Holdfast's own warehouse protocol. */
export function createHttpAdapter(
  { baseUrl, headers, requestTimeout, orderStatus }: HttpWarehouseSettings,
  context: AdapterContext,
): WarehouseAdapter {
  const api = new JsonApi({ baseUrl, headers, timeoutMs: requestTimeout }, context);
  const adapter: WarehouseAdapter = {
    pull: () => pull(api, context.nowMs),
    submit: (order) => submit(api, order),
  };
  if (!orderStatus) return adapter;
  return {
    ...adapter,
    reportsSince: (updatedSinceMs) => reportsSince(api, updatedSinceMs),
    cancel: (submissionId) => cancel(api, submissionId),
  };
}

function pull(api: JsonApi, nowMs: () => number): AsyncIterable<SnapshotPage> {
  let rowsBefore = 0;
  return followCursors('inventory', (cursor) =>
    api.call({ method: 'GET', path: '/api/v1/inventory', query: { cursor } }, async (answer) => {
      const body = await answer.json(inventoryBody);
      const page = {
        asOfMs: body.asOfTimestamp,
        fetchedMs: body.fetchedTimestamp,
        requestedAtMs: answer.requestedAtMs,
        receivedAtMs: nowMs(),
        ...readStockRows(body.items, rowsBefore),
      };
      rowsBefore += body.items.length;
      return { page, rowCount: body.items.length, nextCursor: body.nextCursor };
    }),
  );
}

function submit(api: JsonApi, order: OutboundOrder): Promise<SubmitAnswer> {
  const personal = Object.values(order.shippingAddress ?? {});
  return api.call<SubmitAnswer>(
    { method: 'POST', path: '/order', body: orderBody(order), personal },
    async (answer) => {
      if (answer.ok) return { outcome: 'accepted' };
      if (answer.status === 409) return { outcome: 'duplicate' };
      return { outcome: 'refused', reason: await answer.describe() };
    },
  );
}

function reportsSince(api: JsonApi, updatedSinceMs: number): AsyncIterable<StatusPage> {
  return followCursors('list of orders', (cursor) => {
    const query = { updatedSince: String(updatedSinceMs), cursor };
    return api.call({ method: 'GET', path: '/api/v1/orders', query }, async (answer) => {
      const { orders, nextCursor } = await answer.json(ordersBody);
      return { page: readStatusReports(orders), rowCount: orders.length, nextCursor };
    });
  });
}

function cancel(api: JsonApi, submissionId: string): Promise<CancelAnswer> {
  const path = `/order/${encodeURIComponent(submissionId)}/cancel`;
  return api.call<CancelAnswer>({ method: 'POST', path }, async (answer) => {
    if (answer.ok) return 'cancelled';
    if (answer.status === 409) return 'tooLate';
    if (answer.status === 404) return 'unknownOrder';
    throw new WarehouseError('notDone', await answer.describe());
  });
}
