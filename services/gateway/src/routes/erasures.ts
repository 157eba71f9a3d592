import { erasure, identifier, invalidField, pageOf, ProblemError } from '@holdfast/contracts';
import { z } from 'zod';
import { guestOwner, sessionId } from '../access/caller.ts';
import { idParam, pageQuery } from './parameters.ts';
import { route } from './route.ts';

const person = z.strictObject({
  customerId: identifier.optional().describe("The `sub` of the customer's token"),
  sessionId: sessionId.optional().describe("A guest's `X-Session-Id`"),
});

function ownerOf({ customerId, sessionId }: z.infer<typeof person>): string {
  if (customerId !== undefined && sessionId === undefined) return `customer:${customerId}`;
  if (sessionId !== undefined && customerId === undefined) return guestOwner(sessionId);
  throw new ProblemError(invalidField('customerId', 'Expected either this or a sessionId'));
}

export const erasureRoutes = [
  route({
    name: 'eraseCustomer',
    method: 'POST',
    path: '/v1/admin/erasures',
    summary: "Erase a customer's or a guest's personal data from every service",
    access: 'operator',
    body: person,
    response: erasure,
    statuses: [201, 202],
    statusOf: ({ status }) => (status === 'done' ? 201 : 202),
    handle: ({ body, services }) => services.call('ERASE_CUSTOMER', { person: ownerOf(body) }),
  }),
  route({
    name: 'listErasures',
    method: 'GET',
    path: '/v1/admin/erasures',
    summary: 'List the erasures, newest first',
    access: 'operator',
    query: pageQuery,
    response: pageOf(erasure),
    statuses: [200],
    handle: ({ query, services }) => services.call('LIST_ERASURES', query),
  }),
  route({
    name: 'getErasure',
    method: 'GET',
    path: '/v1/admin/erasures/:id',
    summary: 'See whether an erasure is done, or which orders it waits for',
    access: 'operator',
    params: idParam,
    response: erasure,
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ params, services }) => services.call('GET_ERASURE', { erasureId: params.id }),
  }),
];
