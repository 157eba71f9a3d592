import {
  identifier,
  invalidField,
  notice,
  noticeReceipt,
  pageOf,
  ProblemError,
  submissionQueue,
  warehouseStatus,
  warehouseSyncStatus,
  type Page,
  type PageRequest,
} from '@holdfast/contracts';
import { z } from 'zod';
import { idParam, pageQuery } from './parameters.ts';
import { route, signed } from './route.ts';

export const warehouseRoutes = [
  signed({
    name: 'sendNotice',
    method: 'POST',
    path: '/v1/warehouses/:id/notices',
    summary: 'Take a receipt or an adjustment from a warehouse, signed as Standard Webhooks',
    params: idParam,
    body: notice,
    response: noticeReceipt,
    statuses: [202],
    problems: ['NOT_FOUND'],
    handle: ({ warehouseId, body, services }) =>
      services.call('RECORD_NOTICE', { warehouseId, notice: body }),
  }),
  route({
    name: 'syncInventory',
    method: 'POST',
    path: '/v1/admin/sync',
    summary: 'Pull one warehouse or all now, within the rate limit; 202 while a pull is pending',
    access: 'operator',
    body: z.strictObject({ warehouseId: identifier.optional() }),
    response: z.object({ data: z.array(warehouseSyncStatus) }),
    statuses: [200, 202],
    statusOf: ({ data }) => (data.some(({ pullPending }) => pullPending) ? 202 : 200),
    problems: ['NOT_FOUND'],
    async handle({ body: { warehouseId = null }, services }) {
      const data = await services.call('SYNC_INVENTORY', { warehouseId });
      // Once inventory has answered, this gateway waits for commerce to list the new products.
      // With inventory down the pull is still done, and is applied when it returns.
      await services.call('GET_AVAILABILITY', { productIds: [] }).catch(() => undefined);
      return { data };
    },
  }),
  route({
    name: 'listWarehouses',
    method: 'GET',
    path: '/v1/admin/warehouses',
    summary: "List the warehouses, with each one's last snapshot, warnings and budget for pulls",
    access: 'operator',
    query: pageQuery,
    response: pageOf(warehouseStatus),
    statuses: [200],
    handle: async ({ query, services }) =>
      pageFrom(await services.call('LIST_WAREHOUSES', {}), query),
  }),
  route({
    name: 'listSubmissionQueues',
    method: 'GET',
    path: '/v1/admin/submission-queues',
    summary: "List each warehouse's queue of orders, with its last error and its rate budget",
    access: 'operator',
    query: pageQuery,
    response: pageOf(submissionQueue),
    statuses: [200],
    handle: async ({ query, services }) =>
      pageFrom(await services.call('LIST_SUBMISSION_QUEUES', {}), query),
  }),
];

function pageFrom<Item extends { warehouseId: string }>(
  all: Item[],
  { cursor, limit }: PageRequest,
): Page<Item> {
  const start = cursor ? all.findIndex(({ warehouseId }) => warehouseId === cursor) : 0;
  if (start < 0) throw new ProblemError(invalidField('cursor', "Expected a page's nextCursor"));
  const end = start + limit;
  return { data: all.slice(start, end), nextCursor: all[end]?.warehouseId ?? null };
}
