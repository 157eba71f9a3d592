import { z } from 'zod';
import { duration } from '../settings/duration.ts';
import { identifier, isoTime, units } from '../values.ts';
import { readOptions } from './stock-file.ts';

/** An upload travels in parts of about this size. */
export const UPLOAD_PART_BYTES = 512 * 1024;

/** When a count was taken: a time, an age such as `2h`, or `now`. */
export const countedAsOf = z
  .string()
  .refine(
    (written) =>
      written === 'now' ||
      isoTime.safeParse(written).success ||
      duration.safeParse(written).success,
    'Expected "now", an age such as 2h, or a time with its zone such as 2027-03-04T09:00:00Z',
  );

export const importOptions = z.object({
  /** May be left out where there is only one. */
  warehouseId: identifier.optional(),
  asOf: countedAsOf.optional(),
  /** When the file was last saved. It bounds a count that has no `asOf`. */
  savedAt: isoTime.optional(),
  /** What the file leaves out has 0. */
  complete: z.boolean(),
  dryRun: z.boolean(),
  read: readOptions,
});
export type ImportOptions = z.infer<typeof importOptions>;

export const importResult = z.object({
  warehouseId: z.string(),
  dryRun: z.boolean(),
  complete: z.boolean(),
  /** The count includes the orders that had left by then. */
  asOf: isoTime,
  asOfAssumed: z.boolean(),
  rowCount: units,
  productCount: units,
  newProductCount: units,
  /** Batches whose quantity or expiry changes, and those of them that fall to 0. */
  changeCount: units,
  emptiedCount: units,
  /** The first hundred. `from` is null for a new batch. */
  changes: z.array(
    z.object({
      sku: z.string(),
      batchId: z.string().nullable(),
      from: units.nullable(),
      to: units,
      expiresAt: isoTime.nullable(),
    }),
  ),
  warningCount: units,
  warnings: z.array(z.string()),
});
export type ImportResult = z.infer<typeof importResult>;

/** `result` is null while it runs. */
export const stockImport = z.object({ id: z.string(), result: importResult.nullable() });
export type StockImport = z.infer<typeof stockImport>;

/** What a warehouse last counted of one product. */
export const productCount = z.object({
  sku: z.string(),
  itemId: z.string(),
  name: z.string(),
  category: z.string().nullable(),
  batches: z.array(
    z.object({ batchId: z.string().nullable(), quantity: units, expiresAt: isoTime.nullable() }),
  ),
});
export type ProductCount = z.infer<typeof productCount>;
