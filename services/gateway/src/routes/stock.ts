import { stockBreakdown } from '@holdfast/contracts';
import { z } from 'zod';
import { productIdParam } from './parameters.ts';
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
];
