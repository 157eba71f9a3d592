import { z } from 'zod';
import { LIMITS, units } from '../values.ts';

/** How far back a share is measured, and the least that it takes. */
export const STAKE_HISTORY = { windowDays: 28, leastDays: 3, leastUnits: 20 } as const;

export const competitorCount = z.int().min(0).max(LIMITS.competitors);

export const warehouseStake = z.object({
  warehouseId: z.string(),
  /** The one in force: the product's own, or else the warehouse's. */
  stakePercentage: z.number(),
  /** Our share if the competitors sell as we do. Null unless their number was given. */
  fromCompetitors: z.number().nullable(),
  /** Our share of the units that left. Null while there is not enough history. */
  fromHistory: z.number().nullable(),
  history: z.object({
    enough: z.boolean(),
    /** Whole days since the first count, up to the window's length. */
    days: units,
    ourUnits: units,
    /** The fall between snapshots that our orders, notices and write-offs do not explain. */
    otherUnits: units,
  }),
});
export type WarehouseStake = z.infer<typeof warehouseStake>;

export const productStakes = z.object({
  productId: z.string(),
  sku: z.string(),
  name: z.string(),
  warehouses: z.array(warehouseStake),
});
export type ProductStakes = z.infer<typeof productStakes>;
