import {
  deliveryStatus,
  identifier,
  newWebhook,
  pageOf,
  webhook,
  webhookChanges,
  webhookDelivery,
  webhookDeliveryWithEvent,
  webhookWithSecret,
} from '@holdfast/contracts';
import { z } from 'zod';
import { idParam, pageQuery } from './parameters.ts';
import { route } from './route.ts';

const deliveryParams = idParam.extend({ deliveryId: identifier });

export const webhookRoutes = [
  route({
    name: 'createWebhook',
    method: 'POST',
    path: '/v1/admin/webhooks',
    summary: 'Register an endpoint for public events from now on; the answer has its secret',
    access: 'operator',
    body: newWebhook,
    response: webhookWithSecret,
    statuses: [201],
    problems: ['NOT_FOUND', 'TOO_MANY_WEBHOOKS'],
    async handle({ body, services }) {
      await services.call('CHECK_WEBHOOK_URL', { url: body.url });
      return services.call('REGISTER_WEBHOOK', body);
    },
  }),
  route({
    name: 'listWebhooks',
    method: 'GET',
    path: '/v1/admin/webhooks',
    summary: 'List the webhook endpoints, newest first',
    access: 'operator',
    query: pageQuery,
    response: pageOf(webhook),
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ query, services }) => services.call('LIST_WEBHOOKS', query),
  }),
  route({
    name: 'getWebhook',
    method: 'GET',
    path: '/v1/admin/webhooks/:id',
    summary: 'Read a webhook endpoint, with its backlog',
    access: 'operator',
    params: idParam,
    response: webhook,
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ params, services }) => services.call('GET_WEBHOOK', { endpointId: params.id }),
  }),
  route({
    name: 'changeWebhook',
    method: 'PATCH',
    path: '/v1/admin/webhooks/:id',
    summary: 'Change, disable or enable a webhook endpoint',
    access: 'operator',
    params: idParam,
    body: webhookChanges,
    response: webhook,
    statuses: [200],
    problems: ['NOT_FOUND'],
    async handle({ params, body: changes, services }) {
      if (changes.url !== undefined) await services.call('CHECK_WEBHOOK_URL', { url: changes.url });
      return services.call('CHANGE_WEBHOOK', { endpointId: params.id, changes });
    },
  }),
  route({
    name: 'deleteWebhook',
    method: 'DELETE',
    path: '/v1/admin/webhooks/:id',
    summary: 'Delete a webhook endpoint; its pending deliveries are never sent',
    access: 'operator',
    params: idParam,
    response: z.object({ id: z.string() }),
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ params, services }) => services.call('DELETE_WEBHOOK', { endpointId: params.id }),
  }),
  route({
    name: 'rotateWebhookSecret',
    method: 'POST',
    path: '/v1/admin/webhooks/:id/rotate-secret',
    summary: 'Give an endpoint a new secret; the one before signs too for 24 hours',
    access: 'operator',
    params: idParam,
    response: webhookWithSecret,
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ params, services }) =>
      services.call('ROTATE_WEBHOOK_SECRET', { endpointId: params.id }),
  }),
  route({
    name: 'listWebhookDeliveries',
    method: 'GET',
    path: '/v1/admin/webhooks/:id/deliveries',
    summary: "List an endpoint's deliveries with their attempts, newest first",
    access: 'operator',
    params: idParam,
    query: pageQuery.extend({ status: deliveryStatus.optional() }),
    response: pageOf(webhookDelivery),
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ params, query, services }) =>
      services.call('LIST_DELIVERIES', { endpointId: params.id, ...query }),
  }),
  route({
    name: 'getWebhookDelivery',
    method: 'GET',
    path: '/v1/admin/webhooks/:id/deliveries/:deliveryId',
    summary: 'Read a delivery, with its attempts and the event that it carries',
    access: 'operator',
    params: deliveryParams,
    response: webhookDeliveryWithEvent,
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ params: { id, deliveryId }, services }) =>
      services.call('GET_DELIVERY', { endpointId: id, deliveryId }),
  }),
  route({
    name: 'resendWebhookDelivery',
    method: 'POST',
    path: '/v1/admin/webhooks/:id/deliveries/:deliveryId/resend',
    summary: "Queue a delivery again; for one that is pending, end its queue's wait for a retry",
    access: 'operator',
    params: deliveryParams,
    response: webhookDelivery,
    statuses: [202],
    problems: ['NOT_FOUND', 'NOT_RETRYABLE'],
    handle: ({ params: { id, deliveryId }, services }) =>
      services.call('RESEND_DELIVERY', { endpointId: id, deliveryId }),
  }),
];
