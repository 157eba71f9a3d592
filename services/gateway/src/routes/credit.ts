import { amountToSpend, cart, ledgerAdjustment, ledgerLine } from '@holdfast/contracts';
import { identifier, order, storeCredit, text } from '@holdfast/contracts';
import { z } from 'zod';
import { buyerOf } from '../access/caller.ts';
import { idParam, pageQuery } from './parameters.ts';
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
  route({
    name: 'chooseStoreCredit',
    method: 'PUT',
    path: '/v1/cart/credit',
    summary: 'Set the most store credit to spend on the cart; 0 spends none',
    access: 'anyone',
    body: z.strictObject({ amount: amountToSpend }),
    response: cart,
    statuses: [200],
    problems: ['INSUFFICIENT_CREDIT', 'REFUSED_BY_SHOP'],
    handle: ({ caller, body, services }) =>
      services.call('CHOOSE_STORE_CREDIT', { ...buyerOf(caller), ...body }),
  }),
  route({
    name: 'adjustStoreCredit',
    method: 'POST',
    path: '/v1/admin/credit/:owner/adjustments',
    summary: "Add to anyone's store credit or take from it, with a reason",
    access: 'operator',
    params: ownerParam,
    body: ledgerAdjustment,
    response: ledgerLine,
    statuses: [201],
    problems: ['INSUFFICIENT_CREDIT'],
    handle: ({ params, body, services }) =>
      services.call('ADJUST_STORE_CREDIT', { ...params, ...body }),
  }),
  route({
    name: 'settleRefund',
    method: 'POST',
    path: '/v1/admin/orders/:id/refunds/:refundId/settle',
    summary: 'Record that an owed or failed refund was paid back by other means',
    access: 'operator',
    params: idParam.extend({ refundId: identifier }),
    response: order,
    statuses: [200],
    problems: ['NOT_FOUND', 'NOT_MARKABLE'],
    handle: ({ params: { id, refundId }, services }) =>
      services.call('SETTLE_REFUND', { orderId: id, refundId }),
  }),
];
