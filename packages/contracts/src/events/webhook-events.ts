import { z } from 'zod';
import { epochMs } from '../values.ts';

const ofEndpoint = z.object({ endpointId: z.string() });
const ofDelivery = ofEndpoint.extend({ deliveryId: z.string() });

const terms = z.object({
  url: z.string(),
  eventTypes: z.array(z.string()),
  description: z.string(),
});

/** Names a secret and the root secret that it is derived from, and gives away neither. */
const secretName = z.object({ id: z.string(), rootId: z.string() });
export type SecretName = z.infer<typeof secretName>;

export const disabledReason = z.enum(['operator', 'gone']);
export type DisabledReason = z.infer<typeof disabledReason>;

/** It has the answer's status, or an error if no answer came. */
const attempt = z.object({
  startedAtMs: epochMs,
  durationMs: z.int(),
  responseStatus: z.int().nullable(),
  error: z.string().nullable(),
});
export type WebhookAttempt = z.infer<typeof attempt>;

export const webhookEvents = {
  WEBHOOK_REGISTERED: ofEndpoint.extend({ ...terms.shape, secret: secretName }),
  WEBHOOK_CHANGED: ofEndpoint.extend(terms.shape),
  WEBHOOK_DISABLED: ofEndpoint.extend({ reason: disabledReason }),
  WEBHOOK_ENABLED: ofEndpoint,
  WEBHOOK_SECRET_ROTATED: ofEndpoint.extend({ secret: secretName, previousUntilMs: epochMs }),
  WEBHOOK_DELETED: ofEndpoint,

  /** `body` is the public event's envelope, as every attempt sends it. */
  DELIVERY_QUEUED: ofDelivery.extend({
    eventId: z.string(),
    eventType: z.string(),
    body: z.string(),
    keptUntilMs: epochMs,
  }),
  /** The endpoint's backlog was full. */
  DELIVERY_SKIPPED: ofEndpoint.extend({ eventId: z.string() }),
  DELIVERY_SUCCEEDED: ofDelivery.extend({ attempt }),
  /** An attempt failed, and the endpoint's whole queue waits for the next. */
  DELIVERY_DEFERRED: ofDelivery.extend({ attempt, retryAtMs: epochMs }),
  /** The last attempt failed, and the queue moves on. */
  DELIVERY_FAILED: ofDelivery.extend({ attempt }),
  /** One that had ended joins the back of the queue. */
  DELIVERY_REQUEUED: ofDelivery.extend({ keptUntilMs: epochMs }),
  /** An operator has ended the queue's wait for a retry. */
  DELIVERIES_RESUMED: ofEndpoint,
  /** Its retention ended while it was in the queue. */
  DELIVERY_EXPIRED: ofDelivery,
  /** Its retention ended after it had left the queue, or its endpoint was deleted. */
  DELIVERY_FORGOTTEN: ofDelivery,
};
