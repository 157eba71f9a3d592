import { z } from 'zod';
import { identifier, isoTime, LIMITS, text, units } from '../values.ts';
import { stockBreakdown } from './stock.ts';

export const stockState = z.enum(['sellable', 'damaged', 'quarantined', 'reserved']);
export const moveTarget = z.enum([...stockState.options, 'writtenOff']);
export type MoveTarget = z.infer<typeof moveTarget>;

/** The warehouse and the batch may be left out where the product has only one. */
export const moveRequest = z
  .strictObject({
    warehouseId: identifier.optional(),
    batchId: identifier.nullable().optional(),
    from: stockState,
    to: moveTarget,
    quantity: z.int().min(1).max(LIMITS.unitsInBatch),
    reason: text(LIMITS.notesLength).regex(/\S/, 'Expected a reason'),
  })
  .refine(({ from, to }) => from !== to, { path: ['to'], error: 'Expected another state' });

export const stockMove = z.object({
  id: z.string(),
  productId: z.string(),
  warehouseId: z.string(),
  batchId: z.string().nullable(),
  from: stockState,
  to: moveTarget,
  quantity: units,
  reason: z.string(),
  /** The `sub` of the operator's token, or `operator` for the key. */
  by: z.string(),
  movedAt: isoTime,
});
export type StockMove = z.infer<typeof stockMove>;

export const moveResult = stockMove.extend({
  stock: stockBreakdown,
  /** Who has a claim on the batch, if it now has too few units for them all. */
  endangered: z.object({
    /** How many held and committed units the batch lacks. */
    quantity: units,
    carts: z.array(z.object({ cartId: z.string(), quantity: units })),
    orders: z.array(z.object({ orderId: z.string(), quantity: units })),
    /** False if there are more than are listed. */
    complete: z.boolean(),
  }),
});
export type MoveResult = z.infer<typeof moveResult>;
