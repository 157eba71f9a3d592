import { pageOf, sale, saleStatus } from '@holdfast/contracts';
import { visibleOwner } from '../access/caller.ts';
import { idParam, pageQuery } from './parameters.ts';
import { route, type Route } from './route.ts';

export const saleRoutes: Route[] = [
  route({
    name: 'listSales',
    method: 'GET',
    path: '/v1/sales',
    summary: "List what the caller has sold, newest first; an operator sees every seller's",
    access: 'customer',
    query: pageQuery.extend({ status: saleStatus.optional() }),
    response: pageOf(sale),
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, query, services }) =>
      services.call('LIST_SALES', { ...query, seller: visibleOwner(caller) }),
  }),
  route({
    name: 'getSale',
    method: 'GET',
    path: '/v1/sales/:id',
    summary: "Read a seller's part of an order, by its own id or the order's",
    access: 'customer',
    params: idParam,
    response: sale,
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, params, services }) =>
      services.call('GET_SALE', { ...params, seller: visibleOwner(caller) }),
  }),
  route({
    name: 'shipSale',
    method: 'POST',
    path: '/v1/sales/:id/ship',
    summary: 'Say that a sale has been shipped, after which the buyer cannot cancel it',
    access: 'customer',
    params: idParam,
    response: sale,
    statuses: [200],
    problems: ['NOT_FOUND', 'NOT_SHIPPABLE'],
    handle: ({ caller, params, services }) =>
      services.call('SHIP_SALE', { ...params, seller: visibleOwner(caller) }),
  }),
];
