import { storeCredit, text } from '@holdfast/contracts';
import { z } from 'zod';
import { pageQuery } from './parameters.ts';
import { route } from './route.ts';

const ownerParam = z.object({
  owner: text(300).regex(
    /^(operator$|(customer|guest):.)/s,
    'Expected an owner as events name it, as in customer:ann',
  ),
});

export const creditRoutes = [
  route({
    name: 'getStoreCredit',
    method: 'GET',
    path: '/v1/credit',
    summary: "Read the caller's store credit and its entries, newest first",
    access: 'anyone',
    query: pageQuery,
    response: storeCredit,
    statuses: [200],
    handle: ({ caller: { owner }, query, services }) =>
      services.call('GET_STORE_CREDIT', { owner, ...query }),
  }),
  route({
    name: 'getStoreCreditOf',
    method: 'GET',
    path: '/v1/admin/credit/:owner',
    summary: "Read anyone's store credit and its entries, newest first",
    access: 'operator',
    params: ownerParam,
    query: pageQuery,
    response: storeCredit,
    statuses: [200],
    handle: ({ params, query, services }) =>
      services.call('GET_STORE_CREDIT', { ...params, ...query }),
  }),
];
