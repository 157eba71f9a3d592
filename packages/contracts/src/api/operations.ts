import { z } from 'zod';
import { serviceName } from '../services.ts';
import { identifier, isoTime, text } from '../values.ts';

export const jobKind = z.enum(['rebuild', 'verify']);
export type JobKind = z.infer<typeof jobKind>;

/** A rebuild or a verification. A service runs one at a time, and remembers the last. */
export const job = z.object({
  id: z.string(),
  kind: jobKind,
  state: z.enum(['running', 'done', 'failed']),
  startedAt: isoTime,
  endedAt: isoTime.nullable(),
  /** How far the log has been folded, and where it ends. */
  position: z.int(),
  head: z.int(),
  differenceCount: z.int(),
  /** The first hundred, each as a sentence. */
  differences: z.array(z.string()),
  error: z.string().nullable(),
});
export type Job = z.infer<typeof job>;

export const followerStatus = z.object({
  source: serviceName,
  position: z.int(),
  /** Why it has stopped, if it has. */
  error: z.string().nullable(),
});

export const serviceHealth = z.object({
  name: serviceName,
  /** Why it cannot serve, if it cannot. The figures are null if it did not answer. */
  error: z.string().nullable(),
  position: z.int().nullable(),
  /** Commits whose public events the broker has not confirmed. */
  outboxDepth: z.int().nullable(),
  parkedCount: z.int().nullable(),
  /** `lag` is in events, and null if the log's owner did not answer. */
  followers: z.array(followerStatus.extend({ lag: z.int().nullable() })),
  job: job.nullable(),
});
export type ServiceHealth = z.infer<typeof serviceHealth>;

export const shopStatus = z.object({ ready: z.boolean(), services: z.array(serviceHealth) });
export type ShopStatus = z.infer<typeof shopStatus>;

/** A message that could not be parsed. `body` is its beginning. */
export const deadLetter = z.object({
  id: z.int(),
  parkedAt: isoTime,
  address: z.string(),
  reason: z.string(),
  body: z.string(),
});
export type DeadLetter = z.infer<typeof deadLetter>;

/** If it still cannot be parsed, it stays parked and `reason` says why. */
export const deadLetterRetry = z.object({ delivered: z.boolean(), reason: z.string().nullable() });

/** An event must match every field that is set. */
export const eventFilter = z.object({
  types: z.array(text(100)).max(100).optional(),
  productId: identifier.optional(),
  orderId: identifier.optional(),
  correlationId: identifier.optional(),
  since: isoTime.optional(),
  until: isoTime.optional(),
});
export type EventFilter = z.infer<typeof eventFilter>;

export const replayRequest = z.strictObject({
  queue: text(255)
    .min(1)
    .refine((name) => new TextEncoder().encode(name).length <= 255, 'Expected at most 255 bytes'),
  after: z.int().min(0).default(0),
  ...eventFilter.shape,
});

/** One call sends one page. Call again after `position` until that reaches `head`. */
export const replayResult = z.object({ sent: z.int(), position: z.int(), head: z.int() });
