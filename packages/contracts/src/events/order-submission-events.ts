import { z } from 'zod';
import { epochMs, money, units } from '../values.ts';
import { batchUnits, moment, owner, submissionItem } from './parts.ts';

const ofSubmission = z.object({
  orderId: z.string(),
  submissionId: z.string(),
  warehouseId: z.string(),
});
const withItems = ofSubmission.extend({ items: z.array(batchUnits) });

export const orderSubmissionEvents = {
  SUBMISSION_QUEUED: ofSubmission.extend({ placedAtMs: epochMs, items: z.array(submissionItem) }),
  /** The submission is one seller's part of the order. */
  SALE_OPENED: z.object({
    orderId: z.string(),
    submissionId: z.string(),
    seller: owner,
    placedAtMs: epochMs,
    currency: z.string(),
    items: z.array(
      z.object({
        productId: z.string(),
        name: z.string(),
        quantity: units,
        unitPrice: money.nullable(),
      }),
    ),
  }),
  SUBMISSION_ATTEMPTED: ofSubmission,
  /** A call failed and will be made again. */
  SUBMISSION_DEFERRED: ofSubmission.extend({
    error: z.string(),
    mayHaveArrived: z.boolean(),
    retryAtMs: epochMs,
  }),
  /** Its wait after a failed call is over. */
  SUBMISSION_RESUMED: ofSubmission,
  SUBMISSION_REFUSED: ofSubmission.extend({ reason: z.string() }),
  SUBMISSION_REQUEUED: ofSubmission,
  ORDER_SUBMITTED: withItems,
  ORDER_ALLOCATED: withItems,
  ORDER_SHIPPED: withItems,
  /** `items` are the units that the warehouse did not have. */
  ORDER_SHORTED: withItems,
  /** When the submission's units left the warehouse's count. Only a later shortage dates any again. */
  SUBMISSION_DATED: ofSubmission.extend({
    departures: z.array(z.object({ items: z.array(batchUnits), short: z.boolean(), moment })),
  }),
  SUBMISSION_CANCELLATION_REQUESTED: ofSubmission,
  SUBMISSION_CANCELLATION_REFUSED: ofSubmission.extend({ reason: z.string() }),
  SUBMISSION_CANCELLED: withItems.extend({ by: z.enum(['shop', 'warehouse']) }),

  STATUS_CURSOR_MOVED: z.object({ warehouseId: z.string(), updatedAtMs: epochMs }),
  /** `seenAtMs` is on our clock. */
  WAREHOUSE_CLOCK_WENT_BACK: z.object({ warehouseId: z.string(), seenAtMs: epochMs }),
  /** A snapshot has come, and status decides what it includes. `clockMs` is the warehouse's. */
  STATUS_POLL_REQUESTED: z.object({ warehouseId: z.string(), clockMs: epochMs.nullable() }),
};
