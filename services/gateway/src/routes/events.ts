import { eventEnvelope, eventFilter, pageOf, PAYLOADS } from '@holdfast/contracts';
import { PUBLIC_EVENT_TYPES, replayRequest, replayResult, serviceName } from '@holdfast/contracts';
import { z } from 'zod';
import { inDigits, oneOrMany, pageQuery } from './parameters.ts';
import { route } from './route.ts';

const position = inDigits(z.int().min(0));

function typeList(known: string[], expected: string): z.ZodType<string[]> {
  const type = z.string().refine((name) => known.includes(name), `Expected ${expected}`);
  return z.array(type).min(1).max(100);
}

export const eventRoutes = [
  route({
    name: 'listEvents',
    method: 'GET',
    path: '/v1/admin/events',
    summary: "Read a service's log in order; with a filter, a page may be empty before the end",
    access: 'operator',
    query: pageQuery.extend({
      source: serviceName,
      after: position.default(0),
      cursor: position.optional(),
      type: oneOrMany(
        typeList(Object.keys(PAYLOADS), 'an event type, such as ORDER_PLACED'),
      ).optional(),
      ...eventFilter.omit({ types: true }).shape,
    }),
    /** To wait for more at the end of the log, ask again after `position`. */
    response: pageOf(eventEnvelope).extend({ position: z.int() }),
    statuses: [200],
    problems: ['NOT_FOUND'],
    async handle({ query: { source, cursor, type: types, ...query }, services }) {
      const after = cursor ?? query.after;
      const page = await services.ask(source, 'READ_EVENTS', { ...query, types, after });
      const nextCursor = page.position < page.head ? String(page.position) : null;
      return { data: page.events, nextCursor, position: page.position };
    },
  }),
  route({
    name: 'replayEvents',
    method: 'POST',
    path: '/v1/admin/replays',
    summary: "Send a page of past public events to one subscriber's queue, and to nobody else",
    access: 'operator',
    body: replayRequest.extend({
      source: serviceName,
      types: typeList([...PUBLIC_EVENT_TYPES], 'a public type, such as ORDER_PLACED').optional(),
    }),
    response: replayResult,
    statuses: [200],
    keyless: true,
    problems: ['NOT_FOUND'],
    handle: ({ body: { source, ...request }, services }) => services.ask(source, 'REPLAY', request),
  }),
];
