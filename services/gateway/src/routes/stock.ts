import { isoTime, LIMITS, moveRequest, moveResult, pageOf, stockMove } from '@holdfast/contracts';
import { stockExplanation, stockHistory, stockSearch, stockSummary } from '@holdfast/contracts';
import { z } from 'zod';
import type { Services } from '../calls/services.ts';
import { inDigits, pageQuery, productIdParam } from './parameters.ts';
import { findProduct } from './products.ts';
import { route } from './route.ts';

const DEFAULT_POINTS = 200;

const historyQuery = z.strictObject({
  from: isoTime.optional().describe('By default a day before `to`, or the first report if later'),
  to: isoTime.optional().describe('By default now, and never later'),
  points: inDigits(z.int().min(2).max(LIMITS.historyPoints)).default(DEFAULT_POINTS),
});

function toMs(time: string | undefined): number | undefined {
  return time === undefined ? undefined : Date.parse(time);
}

/** The catalog hides a listing that is not active, but inventory still knows it by its id. */
async function stockIdOf(services: Services, name: string): Promise<string> {
  const [entry] = await services.call('FIND_PRODUCTS', { productIds: [name] });
  return entry?.id ?? name;
}

export const stockRoutes = [
  route({
    name: 'listStock',
    method: 'GET',
    path: '/v1/admin/stock',
    summary: 'List or search the products with their totals, in the order of their ids',
    access: 'operator',
    query: pageQuery.extend({
      search: stockSearch.shape.search,
      soldOut: z
        .stringbool({ truthy: ['true'], falsy: ['false'] })
        .optional()
        .describe('`true` for the products at 0, `false` for the others'),
    }),
    response: pageOf(stockSummary),
    statuses: [200],
    handle: ({ query, services }) => services.call('LIST_STOCK', query),
  }),
  route({
    name: 'getStock',
    method: 'GET',
    path: '/v1/admin/stock/:productId',
    summary: "Explain a product's availability, now or at a past moment",
    access: 'operator',
    params: productIdParam,
    query: z.strictObject({ at: isoTime.optional().describe('By default now, and never later') }),
    response: stockExplanation,
    statuses: [200],
    problems: ['UNKNOWN_PRODUCT', 'NOT_FOUND'],
    async handle({ params, query, services }) {
      const id = await stockIdOf(services, params.productId);
      return services.call('EXPLAIN_STOCK', { productId: id, atMs: toMs(query.at) });
    },
  }),
  route({
    name: 'getStockHistory',
    method: 'GET',
    path: '/v1/admin/stock/:productId/history',
    summary: "Read a product's totals at evenly spaced moments",
    access: 'operator',
    params: productIdParam,
    query: historyQuery,
    response: stockHistory,
    statuses: [200],
    problems: ['UNKNOWN_PRODUCT'],
    async handle({ params, query: { from, to, points }, services }) {
      const id = await stockIdOf(services, params.productId);
      const span = { fromMs: toMs(from), toMs: toMs(to), points };
      return services.call('GET_STOCK_HISTORY', { productId: id, ...span });
    },
  }),
  route({
    name: 'moveStock',
    method: 'POST',
    path: '/v1/admin/stock/:productId/moves',
    summary: 'Move units of a batch between states, and see which carts and orders that endangers',
    access: 'operator',
    params: productIdParam,
    body: moveRequest,
    response: moveResult,
    statuses: [201],
    problems: ['UNKNOWN_PRODUCT', 'NOT_FOUND', 'INSUFFICIENT_STOCK'],
    async handle({ caller, params, body, services }) {
      const { id } = await findProduct(services, params.productId);
      return services.call('MOVE_STOCK', {
        productId: id,
        move: body,
        by: caller.id ?? 'operator',
      });
    },
  }),
  route({
    name: 'listMoves',
    method: 'GET',
    path: '/v1/admin/stock/:productId/moves',
    summary: "List a product's moves, newest first, with who made each and why",
    access: 'operator',
    params: productIdParam,
    query: pageQuery,
    response: pageOf(stockMove),
    statuses: [200],
    problems: ['UNKNOWN_PRODUCT'],
    async handle({ params, query, services }) {
      const { id } = await findProduct(services, params.productId);
      return services.call('LIST_MOVES', { productId: id, ...query });
    },
  }),
];
