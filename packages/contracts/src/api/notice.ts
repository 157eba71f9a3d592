import { z } from 'zod';
import { identifier, LIMITS } from '../values.ts';

const MAX_TIME_MS = 8e15;
const warehouseTime = z.int('Expected epoch milliseconds').min(0).max(MAX_TIME_MS);

/** A receipt or an adjustment. As in all that a warehouse sends, unknown fields are ignored. */
export const notice = z.object({
  id: identifier,
  /** The warehouse's own id for the product, or Holdfast's, or the SKU. */
  productId: identifier,
  batchId: identifier.nullable().default(null),
  quantityDelta: z.int().min(-LIMITS.unitsInBatch).max(LIMITS.unitsInBatch),
  occurredAt: warehouseTime,
  /** For a receipt that starts a batch. */
  expiresAt: warehouseTime.nullable().default(null),
});
export type Notice = z.infer<typeof notice>;

export const noticeReceipt = z.object({ id: z.string(), duplicate: z.boolean() });
