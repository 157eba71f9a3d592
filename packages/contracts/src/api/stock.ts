import { z } from 'zod';
import { isoTime, LIMITS, text, units } from '../values.ts';
import { pageRequest } from './paging.ts';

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

export const stockTotals = z.object({ ...quantities, stake: units });
export type StockTotals = z.infer<typeof stockTotals>;

export const stockSummary = stockBreakdown.omit({ warehouses: true, batches: true });
export type StockSummary = z.infer<typeof stockSummary>;

export const stockSearch = pageRequest.extend({
  search: text(LIMITS.nameLength).optional().describe('Part of an id, SKU or name, in any case'),
  soldOut: z.boolean().optional(),
});

const ofBatch = z.object({ warehouseId: z.string(), batchId: z.string().nullable() });

function listOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ count: z.ZodInt; data: z.ZodArray<Item> }> {
  return z.object({
    count: units.describe(`How many there are. At most ${LIMITS.listedClaims} are listed.`),
    data: z.array(item),
  });
}

export const stockExplanation = stockBreakdown.extend({
  at: isoTime.describe('The moment that is explained'),
  why: z.string().describe('Why `available` is what it is, in plain words'),
  batches: z.array(
    stockBreakdown.shape.batches.element.extend({
      snapshotAt: isoTime.nullable().describe('When the warehouse last counted it'),
    }),
  ),
  notices: listOf(ofBatch.extend({ noticeId: z.string(), quantityDelta: z.int(), at: isoTime })),
  writeOffs: listOf(ofBatch.extend({ moveId: z.string(), quantity: units, at: isoTime })),
  holds: listOf(
    z.object({
      cartId: z.string(),
      quantity: units,
      expiresAt: isoTime.nullable().describe('Null for a past moment'),
    }),
  ),
  orders: listOf(
    z.object({
      orderId: z.string(),
      quantity: units,
      waitsFor: z
        .enum(['warehouse', 'snapshot'])
        .describe('The warehouse to take the units, or then a snapshot that includes that'),
      short: units.describe('Of its units, those that the warehouse could not find'),
    }),
  ),
});
export type StockExplanation = z.infer<typeof stockExplanation>;

export const stockHistory = z.object({
  productId: z.string(),
  since: isoTime.describe('When the product was first reported'),
  from: isoTime,
  to: isoTime,
  points: z
    .array(
      stockTotals.extend({
        at: isoTime,
        lowestAvailable: units.describe('The least that was available since the point before'),
      }),
    )
    .describe('Evenly spaced, oldest first, from `from` to `to`'),
});
export type StockHistory = z.infer<typeof stockHistory>;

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
