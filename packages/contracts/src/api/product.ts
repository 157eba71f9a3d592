import { z } from 'zod';
import { productIdentity, productTerms } from '../events/parts.ts';
import {
  identifier,
  isoTime,
  LIMITS,
  lineQuantity,
  priceAmount,
  text,
  units,
  vatFraction,
} from '../values.ts';
import { readOptions } from './stock-file.ts';

export const catalogEntry = z.object({
  id: z.string(),
  sku: z.string(),
  name: z.string(),
  category: z.string().nullable(),
  ...productTerms.shape,
  /** Only for a seller's listing. */
  isListing: z.literal(true).optional(),
});
export type CatalogEntry = z.infer<typeof catalogEntry>;

/** A null stake leaves the product to each warehouse's own. */
export const managedProduct = catalogEntry.extend({ stakePercentage: z.number().nullable() });
export type ManagedProduct = z.infer<typeof managedProduct>;

const imageUrl = text(LIMITS.urlLength).refine(
  (url) => /^https?:\/\/[^\s\p{Cc}]+$/iu.test(url) && URL.canParse(url),
  'Expected a URL that begins with http:// or https:// and has no spaces',
);

const lengthMm = z.int('Expected whole millimetres').min(1).max(LIMITS.lengthMm);

/** A field that is left out stays as it is, and null clears one. */
export const productChanges = z.strictObject({
  price: priceAmount.nullish(),
  vatRate: vatFraction.nullish(),
  barcode: identifier.nullish(),
  stakePercentage: z.number().min(0).max(100).nullish(),
  maxPerCart: lineQuantity.nullish(),
  brand: identifier.nullish(),
  productGroup: identifier.nullish(),
  vendor: identifier.nullish(),
  imageUrl: imageUrl.nullish(),
  weightGrams: z.int('Expected whole grams').min(0).max(LIMITS.weightGrams).nullish(),
  dimensions: z.strictObject({ lengthMm, widthMm: lengthMm, heightMm: lengthMm }).nullish(),
});
export type ProductChanges = z.infer<typeof productChanges>;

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
  /** For the storefront to offer. Holdfast takes it off no price. */
  discountPercentage: z.number().nullable(),
});
export type Alternative = z.infer<typeof alternative>;

export const product = catalogEntry.extend({
  ...productAvailability.omit({ productId: true }).shape,
});
export type Product = z.infer<typeof product>;

/** A catalog file is applied in one commit, which these keep short. */
export const CATALOG_FILE_LIMITS = { rows: 5_000, bytes: 4 * 1024 * 1024, listed: 100 } as const;

export const catalogRow = z.object({
  /** Where it is in the file, as in `Line 7`. */
  place: z.string(),
  /** An id, SKU or barcode. */
  product: identifier,
  changes: productChanges.omit({ stakePercentage: true }),
});
export type CatalogRow = z.infer<typeof catalogRow>;

export const catalogFile = z.object({
  rows: z.array(catalogRow).max(CATALOG_FILE_LIMITS.rows),
  warnings: z.array(z.string()),
});
export type CatalogFile = z.infer<typeof catalogFile>;

/** Each list has the first hundred. */
export const catalogImport = z.object({
  dryRun: z.boolean(),
  rowCount: units,
  /** Products that change. `to` has only the fields that do. */
  changeCount: units,
  changes: z.array(
    z.object({ productId: z.string(), sku: z.string(), to: productTerms.partial() }),
  ),
  warningCount: units,
  warnings: z.array(z.string()),
});
export type CatalogImport = z.infer<typeof catalogImport>;

export const catalogReadOptions = readOptions.pick({
  decimal: true,
  encoding: true,
  delimiter: true,
  sheet: true,
  skuColumn: true,
});
