import { z } from 'zod';
import { productIdentity } from '../events/parts.ts';
import { isoTime, units } from '../values.ts';

export const catalogEntry = z.object({
  id: z.string(),
  sku: z.string(),
  name: z.string(),
  category: z.string().nullable(),
});
export type CatalogEntry = z.infer<typeof catalogEntry>;

const batchOnSale = z.object({
  warehouseId: z.string(),
  batchId: z.string().nullable(),
  expiresAt: isoTime.nullable(),
  /** What a buyer who names this batch can have. Under a stake, batches share one allowance. */
  available: units,
});

export const productAvailability = z.object({
  productId: z.string(),
  available: units,
  lowStock: z.boolean(),
  batches: z.array(batchOnSale),
});
export type ProductAvailability = z.infer<typeof productAvailability>;

/** A product in stock that is offered in place of one that was refused. */
export const alternative = productIdentity.extend({
  available: units,
  kind: z.enum(['bestSeller', 'slowMover']),
});
export type Alternative = z.infer<typeof alternative>;

export const product = catalogEntry.extend({
  /** In the currency's minor unit; null for a product that has no price. */
  price: z.int().nullable(),
  ...productAvailability.omit({ productId: true }).shape,
});
export type Product = z.infer<typeof product>;
