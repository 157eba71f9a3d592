import { z } from 'zod';
import { serviceName } from '../services.ts';
import { isoTime, units } from '../values.ts';

/** The events of each log that mean something to an operator. Commerce's echoes are left out. */
export const TIMELINE_TYPES = {
  commerce: [
    'ORDER_PLACED',
    'PAYMENT_REQUESTED',
    'ORDER_PAYMENT_FAILED',
    'ORDER_PAID',
    'PAYMENT_WITHDRAWN',
    'ORDER_RELEASED',
    'ORDER_CANCELLATION_REQUESTED',
    'ORDER_CANCELLED',
    'SHORTAGE_CANCELLED',
    'SHORTAGE_CREDITED',
    'SHORTAGE_SUBSTITUTED',
    'ORDER_REFUND_GRANTED',
    'ORDER_REFUND_SUCCEEDED',
    'ORDER_REFUND_FAILED',
    'ORDER_REFUND_SETTLED',
  ],
  'order-submission': [
    'SUBMISSION_QUEUED',
    'SUBMISSION_DEFERRED',
    'SUBMISSION_REFUSED',
    'SUBMISSION_REQUEUED',
    'ORDER_SUBMITTED',
    'ORDER_ALLOCATED',
    'ORDER_SHIPPED',
    'ORDER_SHORTED',
    'SUBMISSION_CANCELLATION_REFUSED',
    'SUBMISSION_CANCELLED',
  ],
} as const;

export const timelineStep = z.object({
  at: isoTime,
  type: z.enum([...TIMELINE_TYPES.commerce, ...TIMELINE_TYPES['order-submission']]),
  /** Where the event stands. */
  source: serviceName,
  position: z.int(),
  submissionId: z.string().nullable(),
  warehouseId: z.string().nullable(),
  /** The units that it concerns. */
  quantity: units.nullable(),
  /** Why a call, a payment or a refund failed, or a warehouse said no. */
  reason: z.string().nullable(),
  /** Failed calls in a row make one step, with the time and the reason of the last. */
  times: z.int().min(1),
});
export type TimelineStep = z.infer<typeof timelineStep>;

export const orderTimeline = z.object({
  /** Oldest first. */
  data: z.array(timelineStep),
  /** The order has more events than a timeline reads. */
  truncated: z.boolean(),
});
export type OrderTimeline = z.infer<typeof orderTimeline>;
