import { deadLetter, deadLetterRetry, job, jobKind, pageOf } from '@holdfast/contracts';
import { serviceName, shopStatus } from '@holdfast/contracts';
import { z } from 'zod';
import { readShopStatus } from '../operations/shop-status.ts';
import { inDigits, pageQuery } from './parameters.ts';
import { route } from './route.ts';

const ofService = z.object({ service: serviceName });
const ofLetter = ofService.extend({ id: inDigits(z.int().min(1)) });

const JOB_SUMMARIES = {
  rebuild: "Rebuild a service's read model from its log, beside the live one",
  verify: "Compare a service's read model with its log, and with the other services",
};

export const operationRoutes = [
  route({
    name: 'getStatus',
    method: 'GET',
    path: '/v1/admin/status',
    summary: "Read each service's position, lag, outbox, parked messages and last job",
    access: 'operator',
    response: shopStatus,
    statuses: [200],
    handle: ({ services }) => readShopStatus(services),
  }),
  ...jobKind.options.map((kind) =>
    route({
      name: `${kind}Service`,
      method: 'POST',
      path: `/v1/admin/services/:service/${kind}`,
      summary: `${JOB_SUMMARIES[kind]}; the status shows how it goes`,
      access: 'operator',
      params: ofService,
      response: job,
      statuses: [202],
      keyless: true,
      problems: ['NOT_FOUND', 'JOB_RUNNING'],
      handle: ({ params, services }) => services.ask(params.service, 'START_JOB', { kind }),
    }),
  ),
  route({
    name: 'listDeadLetters',
    method: 'GET',
    path: '/v1/admin/services/:service/dead-letters',
    summary: 'List the messages that a service could not parse, oldest first',
    access: 'operator',
    params: ofService,
    query: pageQuery.extend({ cursor: inDigits(z.int().min(0)).optional() }),
    response: pageOf(deadLetter),
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ params, query: { cursor: after = 0, limit }, services }) =>
      services.ask(params.service, 'LIST_DEAD_LETTERS', { after, limit }),
  }),
  route({
    name: 'retryDeadLetter',
    method: 'POST',
    path: '/v1/admin/services/:service/dead-letters/:id/retry',
    summary: 'Deliver a parked message, if the service can now parse it',
    access: 'operator',
    params: ofLetter,
    response: deadLetterRetry,
    statuses: [200],
    keyless: true,
    problems: ['NOT_FOUND'],
    handle: ({ params: { service, id }, services }) =>
      services.ask(service, 'RETRY_DEAD_LETTER', { id }),
  }),
  route({
    name: 'discardDeadLetter',
    method: 'DELETE',
    path: '/v1/admin/services/:service/dead-letters/:id',
    summary: 'Delete a parked message',
    access: 'operator',
    params: ofLetter,
    response: z.object({ id: z.int() }),
    statuses: [200],
    keyless: true,
    problems: ['NOT_FOUND'],
    handle: ({ params: { service, id }, services }) =>
      services.ask(service, 'DISCARD_DEAD_LETTER', { id }),
  }),
];
