import { z } from 'zod';
import { pick } from '../events/parts.ts';
import { identifier, isoTime, LIMITS, lineQuantity, units } from '../values.ts';

export const requestedLine = z.strictObject({
  productId: identifier,
  quantity: lineQuantity,
  batchId: identifier.optional(),
});
export type RequestedLine = z.infer<typeof requestedLine>;

export const requestedLines = z.array(requestedLine).min(1).max(LIMITS.lines);

const expiredItem = z.object({
  productId: z.string(),
  sku: z.string(),
  name: z.string(),
  quantity: units,
});

export const cart = z.object({
  /** Null until the caller's first write. */
  id: z.string().nullable(),
  status: z.literal('active'),
  items: z.array(expiredItem.extend({ batches: z.array(pick) })),
  expiredItems: z.array(expiredItem),
  /** When the holds end; null while nothing is held. */
  expiresAt: isoTime.nullable(),
});
export type CartView = z.infer<typeof cart>;
