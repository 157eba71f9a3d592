import { z } from 'zod';
import { epochMs } from '../values.ts';
import { owner } from './parts.ts';

const ofErasure = z.object({ erasureId: z.string(), owner });
const ofFile = z.object({ submissionId: z.string(), warehouseId: z.string() });

/** In the commerce log. */
export const erasureEvents = {
  /** It covers the orders that were asked for before it. */
  ERASURE_REQUESTED: ofErasure,
  ORDER_DETAILS_ERASED: ofErasure.extend({ orderId: z.string() }),
  /** The marketplace has confirmed its part. */
  LISTINGS_ERASED: ofErasure,
  /** Commerce has nothing left, and asks order-submission to confirm the same. */
  ERASURE_HANDED_ON: ofErasure.extend({ requestedAtMs: epochMs }),
  CUSTOMER_ERASED: ofErasure,
};

/** In the order-submission log. */
export const erasureAnswers = {
  ORDER_FILE_REMOVAL_QUEUED: ofFile,
  ORDER_FILE_REMOVED: ofFile,
  ERASURE_TAKEN_ON: ofErasure.extend({ requestedAtMs: epochMs }),
  ERASURE_CONFIRMED: ofErasure,
};

/** In the marketplace log. */
export const marketplaceErasureAnswers = {
  MARKETPLACE_ERASURE_TAKEN_ON: ofErasure.extend({ requestedAtMs: epochMs }),
  MARKETPLACE_ERASURE_CONFIRMED: ofErasure,
};
