import { z } from 'zod';
import { pageOf, pageRequest } from '../api/paging.ts';
import { deliveryStatus, webhookDelivery, webhookDeliveryWithEvent } from '../api/webhook.ts';
import { newWebhook, webhook, webhookChanges, webhookUrl } from '../api/webhook.ts';
import { webhookWithSecret } from '../api/webhook.ts';
import { identifier } from '../values.ts';

const service = 'webhooks';
const ofEndpoint = z.object({ endpointId: identifier });
const ofDelivery = ofEndpoint.extend({ deliveryId: identifier });

export const WEBHOOK_COMMANDS = {
  REGISTER_WEBHOOK: { service, input: newWebhook, output: webhookWithSecret },
  CHANGE_WEBHOOK: {
    service,
    input: ofEndpoint.extend({ changes: webhookChanges }),
    output: webhook,
  },
  ROTATE_WEBHOOK_SECRET: { service, input: ofEndpoint, output: webhookWithSecret },
  DELETE_WEBHOOK: { service, input: ofEndpoint, output: z.object({ id: z.string() }) },
  RESEND_DELIVERY: { service, input: ofDelivery, output: webhookDelivery },
} as const;

export const WEBHOOK_QUERIES = {
  /** Refuses a URL that deliveries may not go to. It resolves the name, which no rule can. */
  CHECK_WEBHOOK_URL: { service, input: z.object({ url: webhookUrl }), output: z.object({}) },
  /** Newest first. */
  LIST_WEBHOOKS: { service, input: pageRequest, output: pageOf(webhook) },
  GET_WEBHOOK: { service, input: ofEndpoint, output: webhook },
  /** Newest first. */
  LIST_DELIVERIES: {
    service,
    input: ofEndpoint.extend({ ...pageRequest.shape, status: deliveryStatus.optional() }),
    output: pageOf(webhookDelivery),
  },
  GET_DELIVERY: { service, input: ofDelivery, output: webhookDeliveryWithEvent },
} as const;
