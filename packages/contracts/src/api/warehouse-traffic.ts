import { z } from 'zod';
import { isoTime, units } from '../values.ts';
import { warehouseSyncStatus } from './stock.ts';

/** One service's share of a warehouse's rate limit. */
export const rateBudget = z.object({
  /** Null without a `rateLimit`, and then `used` is not counted. */
  limit: z.object({ maxRequests: units, perMs: units }).nullable(),
  /** Requests in flight, and those that ended within the last window. */
  used: units,
  /** Set while the warehouse has asked for a pause. */
  pausedUntil: isoTime.nullable(),
});
export type RateBudget = z.infer<typeof rateBudget>;

export const warehouseStatus = warehouseSyncStatus.extend({
  adapter: z.string(),
  /** The share that pulls have. */
  budget: rateBudget,
});
export type WarehouseStatus = z.infer<typeof warehouseStatus>;

export const submissionQueue = z.object({
  warehouseId: z.string(),
  /** Not yet accepted by the warehouse. */
  queued: units,
  /** Waiting for an operator to retry or cancel. */
  refused: units,
  /** Accepted, and not yet reported as shipped or cancelled. */
  open: units,
  /** When the oldest order that is still queued was placed. */
  oldestQueuedAt: isoTime.nullable(),
  /** The latest failure or refusal that no later success has put right. */
  lastError: z.object({ orderId: z.string(), message: z.string(), at: isoTime }).nullable(),
  /** The share that submissions, cancellations and status polls have. */
  budget: rateBudget,
});
export type SubmissionQueue = z.infer<typeof submissionQueue>;
