import { z } from 'zod';
import { eventEnvelope, PUBLIC_EVENT_TYPES } from '../events/events.ts';
import { disabledReason } from '../events/webhook-events.ts';
import { isoTime, text, units } from '../values.ts';

export const MAX_WEBHOOKS = 20;

export const webhookUrl = text(2000)
  .refine(
    (url) => /^https?:\/\/\S+$/i.test(url) && URL.canParse(url),
    'Expected an http or https URL',
  )
  .refine(
    (url) => !URL.canParse(url) || new URL(url).username + new URL(url).password === '',
    'Expected no user or password, since the URL is kept in the log. Check the signature instead',
  );

const eventTypes = z
  .array(z.enum([...PUBLIC_EVENT_TYPES]))
  .min(1)
  .max(100);
const description = text(500);

export const newWebhook = z.strictObject({
  url: webhookUrl,
  eventTypes,
  description: description.default(''),
});

export const webhookChanges = z
  .strictObject({ url: webhookUrl, eventTypes, description, enabled: z.boolean() })
  .partial();

export const webhook = z.object({
  id: z.string(),
  url: z.string(),
  eventTypes: z.array(z.string()),
  description: z.string(),
  enabled: z.boolean(),
  disabledReason: disabledReason.nullable(),
  createdAt: isoTime,
  /** Its pending deliveries. */
  backlog: units,
  /** Set while its queue waits after a failed attempt. */
  retryAt: isoTime.nullable(),
  /** Events that found its backlog full, or expired in it. */
  droppedCount: units,
  lastDroppedAt: isoTime.nullable(),
});
export type Webhook = z.infer<typeof webhook>;

export const webhookWithSecret = webhook.extend({ secret: z.string() });

export const deliveryStatus = z.enum(['pending', 'succeeded', 'failed']);
export type DeliveryStatus = z.infer<typeof deliveryStatus>;

export const webhookDelivery = z.object({
  id: z.string(),
  webhookId: z.string(),
  /** Also the `webhook-id` header. */
  eventId: z.string(),
  eventType: z.string(),
  status: deliveryStatus,
  createdAt: isoTime,
  keptUntil: isoTime,
  /** The latest, oldest first. */
  attempts: z.array(
    z.object({
      at: isoTime,
      durationMs: z.int(),
      responseStatus: z.int().nullable(),
      error: z.string().nullable(),
    }),
  ),
});
export type WebhookDelivery = z.infer<typeof webhookDelivery>;

export const webhookDeliveryWithEvent = webhookDelivery.extend({ event: eventEnvelope });
