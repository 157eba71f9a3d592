import { moveRequest, moveResult, pageOf, stockBreakdown, stockMove } from '@holdfast/contracts';
import { z } from 'zod';
import { pageQuery, productIdParam } from './parameters.ts';
import { findProduct } from './products.ts';
import { route } from './route.ts';

export const stockRoutes = [
  route({
    name: 'getStock',
    method: 'GET',
    path: '/v1/admin/stock/:productId',
    summary: "Explain a product's availability, by warehouse and batch",
    access: 'operator',
    params: productIdParam,
    query: z.strictObject({}),
    response: stockBreakdown,
    statuses: [200],
    problems: ['UNKNOWN_PRODUCT'],
    async handle({ params, services }) {
      const { id } = await findProduct(services, params.productId);
      return services.call('GET_STOCK', { productId: id });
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
