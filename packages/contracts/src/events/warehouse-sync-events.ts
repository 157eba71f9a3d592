import { z } from 'zod';
import { epochMs, units } from '../values.ts';
import { moment, productIdentity, snapshotTime } from './parts.ts';

const ofWarehouse = z.object({ warehouseId: z.string() });

/** The scope of a snapshot that covers its whole warehouse. */
export const WHOLE_WAREHOUSE = 'whole';

export const batchCount = z.object({
  batchId: z.string().nullable(),
  quantity: units,
  expiresAtMs: epochMs.nullable(),
  /**
   * Until another count is logged, each later snapshot of this scope counted the batch and found
   * the same. Null after an unreadable row: the batch keeps its old quantity and its old time.
   */
  scope: z.string().nullable(),
});
export type BatchCount = z.infer<typeof batchCount>;

export const warehouseSyncEvents = {
  SYNC_REQUESTED: ofWarehouse,
  /** `fetchedMs` is the warehouse's clock when it answered. */
  SNAPSHOT_OPENED: ofWarehouse.extend({ time: snapshotTime, fetchedMs: epochMs.nullable() }),
  /** `besidePulls`: the warehouse has an API, so the import says nothing of how its pulls stand. */
  IMPORT_OPENED: ofWarehouse.extend({
    scope: z.string(),
    time: snapshotTime,
    besidePulls: z.boolean(),
  }),
  /** `batches` are those that differ from what was last logged. */
  PRODUCT_COUNTED: ofWarehouse.extend({
    ...productIdentity.shape,
    itemId: z.string(),
    time: snapshotTime,
    batches: z.array(batchCount),
  }),
  WAREHOUSE_INVENTORY_PULLED: ofWarehouse.extend({
    productCount: units,
    scope: z.string(),
    time: snapshotTime,
    startedAtMs: epochMs,
    warningCount: units,
    /** The first few. */
    warnings: z.array(z.string()),
  }),
  /** `itemId` is as the warehouse sent it, and `productId` is null if that names no product. */
  NOTICE_RECEIVED: ofWarehouse.extend({
    noticeId: z.string(),
    itemId: z.string(),
    productId: z.string().nullable(),
    batchId: z.string().nullable(),
    quantityDelta: z.int(),
    occurredAtMs: epochMs,
    expiresAtMs: epochMs.nullable(),
    moment,
  }),
  SNAPSHOT_IGNORED: ofWarehouse.extend({ startedAtMs: epochMs, reason: z.string() }),
  INVENTORY_SYNC_FAILED: ofWarehouse.extend({ startedAtMs: epochMs, error: z.string() }),
};
