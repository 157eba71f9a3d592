import { z } from 'zod';
import { isoTime, units } from '../values.ts';

const quantities = {
  orderable: units,
  unallocatable: units,
  held: units,
  committed: units,
  available: units,
};

export const stockBreakdown = z.object({
  productId: z.string(),
  sku: z.string(),
  name: z.string(),
  ...quantities,
  stake: units,
  warehouses: z.array(
    z.object({
      warehouseId: z.string(),
      ...quantities,
      stake: units,
      stakePercentage: z.number(),
      /** False if its snapshot is past `maxSnapshotAge`, or it is no longer configured. */
      selling: z.boolean(),
    }),
  ),
  batches: z.array(
    z.object({
      warehouseId: z.string(),
      batchId: z.string().nullable(),
      expiresAt: isoTime.nullable(),
      ...quantities,
      /** What makes up `orderable`: the last count, and the notices that it does not include. */
      counted: units,
      noticed: z.int(),
      /** What makes up `unallocatable`. */
      damaged: units,
      quarantined: units,
      reserved: units,
      writtenOff: units,
      expired: units,
    }),
  ),
});
export type StockBreakdown = z.infer<typeof stockBreakdown>;

export const warehouseSyncStatus = z.object({
  warehouseId: z.string(),
  /** The time of the last snapshot, on our clock. */
  snapshotAt: isoTime.nullable(),
  productCount: units,
  /** True while pulls fail, or before the first. */
  stale: z.boolean(),
  /** A pull was asked for and has not ended yet. */
  pullPending: z.boolean(),
  error: z.string().nullable(),
  warningCount: units,
  warnings: z.array(z.string()),
});
export type WarehouseSyncStatus = z.infer<typeof warehouseSyncStatus>;
