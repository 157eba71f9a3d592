import { identifier, order } from '@holdfast/contracts';
import { z } from 'zod';
import { idParam } from './parameters.ts';
import { route, type Route } from './route.ts';

function markRoute(name: string, status: 'shipped' | 'cancelled'): Route {
  return route({
    name,
    method: 'POST',
    path: `/v1/admin/orders/:id/${status}`,
    summary: `Say that a warehouse with the "file" adapter has ${status} its part of an order`,
    access: 'operator',
    params: idParam,
    body: z.strictObject({ warehouseId: identifier.optional() }),
    response: order,
    statuses: [200],
    problems: ['NOT_FOUND', 'NOT_MARKABLE'],
    async handle({ params: { id: orderId }, body: { warehouseId = null }, services }) {
      await services.call('MARK_ORDER', { orderId, warehouseId, status });
      return services.call('GET_ORDER', { orderId, owner: null });
    },
  });
}

export const markedOrderRoutes = [
  markRoute('markOrderShipped', 'shipped'),
  markRoute('markOrderCancelled', 'cancelled'),
];
