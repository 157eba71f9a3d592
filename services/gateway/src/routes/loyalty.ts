import { amountToSpend, cart, ledgerAdjustment, ledgerLine } from '@holdfast/contracts';
import { loyaltyPoints, text } from '@holdfast/contracts';
import { z } from 'zod';
import { buyerOf } from '../access/caller.ts';
import { pageQuery } from './parameters.ts';
import { route } from './route.ts';

const customerParam = z.object({
  owner: text(300).regex(/^customer:./s, 'Expected a customer as events name one: customer:ann'),
});

export const loyaltyRoutes = [
  route({
    name: 'getPoints',
    method: 'GET',
    path: '/v1/points',
    summary: "Read the caller's loyalty points and their entries, newest first",
    access: 'anyone',
    query: pageQuery,
    response: loyaltyPoints,
    statuses: [200],
    problems: ['NOT_ENABLED'],
    handle: ({ caller: { owner }, query, services }) =>
      services.call('GET_POINTS', { owner, ...query }),
  }),
  route({
    name: 'getPointsOf',
    method: 'GET',
    path: '/v1/admin/points/:owner',
    summary: "Read a customer's loyalty points and their entries, newest first",
    access: 'operator',
    params: customerParam,
    query: pageQuery,
    response: loyaltyPoints,
    statuses: [200],
    problems: ['NOT_ENABLED'],
    handle: ({ params, query, services }) => services.call('GET_POINTS', { ...params, ...query }),
  }),
  route({
    name: 'choosePoints',
    method: 'PUT',
    path: '/v1/cart/points',
    summary: 'Set the most points to spend on the cart; 0 spends none',
    access: 'anyone',
    body: z.strictObject({ points: amountToSpend }),
    response: cart,
    statuses: [200],
    problems: ['NOT_ENABLED', 'INSUFFICIENT_POINTS', 'REFUSED_BY_SHOP'],
    handle: ({ caller, body, services }) =>
      services.call('CHOOSE_POINTS', { ...buyerOf(caller), amount: body.points }),
  }),
  route({
    name: 'adjustPoints',
    method: 'POST',
    path: '/v1/admin/points/:owner/adjustments',
    summary: "Add to a customer's loyalty points or take from them, with a reason",
    access: 'operator',
    params: customerParam,
    body: ledgerAdjustment,
    response: ledgerLine,
    statuses: [201],
    problems: ['NOT_ENABLED', 'INSUFFICIENT_POINTS'],
    handle: ({ params, body, services }) => services.call('ADJUST_POINTS', { ...params, ...body }),
  }),
];
