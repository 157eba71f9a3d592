import { eventEnvelope, pageOf, serviceName } from '@holdfast/contracts';
import { z } from 'zod';
import { inDigits, pageQuery } from './parameters.ts';
import { route } from './route.ts';

const position = inDigits(z.int().min(0));

export const eventRoutes = [
  route({
    name: 'listEvents',
    method: 'GET',
    path: '/v1/admin/events',
    summary: "Read a service's log in order, after a position",
    access: 'operator',
    query: pageQuery.extend({
      source: serviceName,
      after: position.default(0),
      cursor: position.optional(),
    }),
    response: pageOf(eventEnvelope),
    statuses: [200],
    async handle({ query: { source, cursor, limit, ...query }, services }) {
      const after = cursor ?? query.after;
      const { events, head } = await services.ask(source, 'READ_EVENTS', { after, limit });
      const last = events.at(-1)?.position ?? head;
      return { data: events, nextCursor: last < head ? String(last) : null };
    },
  }),
];
