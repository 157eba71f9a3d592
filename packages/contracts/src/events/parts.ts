import { z } from 'zod';
import { epochMs, money, units } from '../values.ts';

const id = z.string();

/** `guest:<hash of the session id>`, `customer:<sub>` or `operator`. */
export const owner = z.string().min(1).max(300);

/** Names a request from the commit that records it to the one that answers it. */
export const ticket = z.string();

export const productIdentity = z.object({
  productId: id,
  sku: z.string(),
  name: z.string(),
  category: z.string().nullable(),
});
export type ProductIdentity = z.infer<typeof productIdentity>;

/** What the shop, and no warehouse, says of a product. Each is null until it is set. */
export const productTerms = z.object({
  price: money.nullable(),
  vatRate: z.number().nullable(),
  barcode: z.string().nullable(),
  maxPerCart: units.nullable(),
  brand: z.string().nullable(),
  productGroup: z.string().nullable(),
  vendor: z.string().nullable(),
  imageUrl: z.string().nullable(),
  /** Of one unit, as it is shipped. */
  weightGrams: units.nullable(),
  dimensions: z.object({ lengthMm: units, widthMm: units, heightMm: units }).nullable(),
});
export type ProductTerms = z.infer<typeof productTerms>;

/** Units from one batch. A warehouse without lots has one batch, whose id is null. */
export const pick = z.object({ warehouseId: id, batchId: id.nullable(), quantity: units });
export type Pick = z.infer<typeof pick>;

/** What a buyer wants of one product. `named` is the part that must come from certain batches. */
export const wantedLine = z.object({
  productId: id,
  quantity: units,
  named: z.array(z.object({ batchId: id, quantity: units })).optional(),
});
export type WantedLine = z.infer<typeof wantedLine>;

export const heldLine = wantedLine.extend({ picks: z.array(pick) });
export type HeldLine = z.infer<typeof heldLine>;

/** `itemId` is the warehouse's own id for the product. */
export const orderLine = productIdentity.extend({
  quantity: units,
  batches: z.array(pick.extend({ itemId: id })),
});
export type OrderLine = z.infer<typeof orderLine>;

/** `unitPrice` is null for a product that had no price. */
export const pricedLine = orderLine.extend({ unitPrice: money.nullable() });
export type PricedLine = z.infer<typeof pricedLine>;

export const submissionItem = productIdentity.extend({
  itemId: id,
  batchId: id.nullable(),
  quantity: units,
});
export type SubmissionItem = z.infer<typeof submissionItem>;

export const batchUnits = z.object({ productId: id, batchId: id.nullable(), quantity: units });
export type BatchUnits = z.infer<typeof batchUnits>;

/** When a snapshot was counted. Pages and slow replies make it a span. */
export const snapshotTime = z.object({
  /** On our clock. */
  earliestMs: epochMs,
  latestMs: epochMs,
  /** When we had all of it, on our clock. It includes nothing that happened later. */
  receivedAtMs: epochMs,
  /** On the warehouse's clock, if it gives times. */
  warehouse: z.object({ earliestMs: epochMs, latestMs: epochMs }).nullable(),
  /** When we last saw the warehouse's clock go back, on our clock; 0 if never. */
  clockWentBackAtMs: epochMs,
});
export type SnapshotTime = z.infer<typeof snapshotTime>;

/** All that is known of when units left or entered a warehouse's count. */
export const moment = z.object({
  /** On our clock: it happened no earlier than this, and had happened by that. */
  earliestMs: epochMs,
  latestMs: epochMs,
  warehouse: z
    .object({
      /** When it happened, on the warehouse's clock. */
      atMs: epochMs,
      /** On our clock: if the warehouse's clock went back after this, `atMs` is void. */
      steadySinceMs: epochMs,
      /** On our clock: what counts in place of a void `atMs`. */
      fallbackMs: epochMs,
    })
    .nullable(),
});
export type Moment = z.infer<typeof moment>;

export const shortageChoice = z.enum(['cancel', 'storeCredit', 'substitute']);
export type ShortageChoice = z.infer<typeof shortageChoice>;

export const submissionStatus = z.enum([
  'queued',
  'refused',
  'submitted',
  'allocated',
  'shipped',
  'cancelled',
]);
export type SubmissionStatus = z.infer<typeof submissionStatus>;
