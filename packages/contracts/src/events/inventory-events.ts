import { z } from 'zod';
import { moveTarget, stockState } from '../api/stock-moves.ts';
import { epochMs, units } from '../values.ts';
import {
  batchUnits,
  heldLine,
  moment,
  orderLine,
  owner,
  pick,
  productIdentity,
  snapshotTime,
  ticket,
} from './parts.ts';
import { batchCount } from './warehouse-sync-events.ts';

const ofProduct = z.object({ productId: z.string() });
const ofCart = z.object({ cartId: z.string(), owner });
const ofBatch = ofProduct.extend({ warehouseId: z.string(), batchId: z.string().nullable() });
const ofNotice = ofBatch.extend({ noticeId: z.string(), quantityDelta: z.int() });
const picks = z.array(pick);

export const warehouseTerms = z.object({
  warehouseId: z.string(),
  stakePercentage: z.number(),
  minShelfLifeMs: z.int(),
  maxSnapshotAgeMs: z.int().nullable(),
});
export type WarehouseTerms = z.infer<typeof warehouseTerms>;

export const stockRefusal = z.discriminatedUnion('reason', [
  z.object({ reason: z.literal('holdExpired') }),
  z.object({
    reason: z.literal('insufficientStock'),
    productId: z.string(),
    batchId: z.string().optional(),
    requested: units,
    available: units,
  }),
]);
export type StockRefusal = z.infer<typeof stockRefusal>;

/** Units of one batch that left the warehouse's count at a known moment, or were found missing. */
export const departure = pick.extend({
  departureId: z.string(),
  orderId: z.string(),
  submissionId: z.string(),
  short: z.boolean(),
  moment,
});
export type Departure = z.infer<typeof departure>;

export const inventoryEvents = {
  WAREHOUSE_TERMS_SET: z.object({ warehouses: z.array(warehouseTerms) }),
  WAREHOUSE_WENT_STALE: z.object({ warehouseId: z.string() }),
  SNAPSHOT_APPLIED: z.object({ warehouseId: z.string(), scope: z.string(), time: snapshotTime }),
  /** Every product's availability was announced under the terms as of that log position. */
  ALL_STOCK_REVIEWED: z.object({ termsPosition: z.int() }),

  PRODUCT_REPORTED: productIdentity,
  STOCK_COUNTED: ofProduct.extend({
    warehouseId: z.string(),
    itemId: z.string(),
    batches: z.array(batchCount.extend({ time: snapshotTime.nullable() })),
  }),
  /** A listing is a product with one batch, in the warehouse SELLERS. */
  LISTING_STOCKED: ofProduct.extend({
    name: z.string(),
    quantityDelta: z.int(),
    onSale: z.boolean(),
  }),
  /** For a claim, `cartId` is the claim's id. */
  STOCK_HELD: ofProduct.extend({ cartId: z.string(), picks }),
  STOCK_RELEASED: ofProduct.extend({
    cartId: z.string(),
    picks,
    reason: z.enum(['removed', 'expired', 'merged', 'ordered']),
  }),
  STOCK_COMMITTED: ofProduct.extend({ orderId: z.string(), picks }),
  /** Committed units now have a moment, so a snapshot can be known to include them. */
  DEPARTURE_DATED: ofProduct.extend(departure.shape),
  /** These units are no longer deducted: a snapshot includes them, or they will never leave. */
  STOCK_UNCOMMITTED: ofProduct.extend({
    orderId: z.string(),
    picks,
    departureId: z.string().nullable(),
    /** Only a seller's are `shipped`, which takes them off the count too. */
    reason: z.enum(['included', 'cancelled', 'shipped']),
  }),
  /** A receipt or adjustment counts until a snapshot includes it. It may start a batch. */
  NOTICE_COUNTED: ofNotice.extend({ itemId: z.string(), expiresAtMs: epochMs.nullable(), moment }),
  NOTICE_INCLUDED: ofNotice,
  STOCK_MOVED: ofBatch.extend({
    moveId: z.string(),
    from: stockState,
    to: moveTarget,
    quantity: units,
    reason: z.string(),
    by: z.string(),
  }),
  WRITE_OFF_INCLUDED: ofBatch.extend({ moveId: z.string(), quantity: units }),
  /** Null goes back to each warehouse's percentage. */
  STAKE_OVERRIDDEN: ofProduct.extend({ stakePercentage: z.number().nullable() }),
  /** When the clock will next take one of the product's batches off sale. */
  NEXT_EXPIRY_SET: ofProduct.extend({ atMs: epochMs.nullable() }),
  AVAILABILITY_CHANGED: ofProduct.extend({ available: units }),

  /** `lines` are those that changed; a quantity of 0 is a line released. */
  HOLD_GRANTED: ofCart.extend({
    ticket,
    lines: z.array(heldLine),
    heldSinceMs: epochMs,
    expiresAtMs: epochMs,
  }),
  HOLD_REFUSED: ofCart.extend({ ticket, refusal: stockRefusal }),
  HOLD_ENDED: ofCart.extend({ reason: z.enum(['expired', 'merged', 'ordered']) }),

  ORDER_COMMITTED: z.object({
    orderId: z.string(),
    items: z.array(orderLine),
    /** The products of the request's `extras` that there was not enough of. */
    omitted: z.array(z.string()).optional(),
  }),
  COMMITMENT_REFUSED: z.object({ orderId: z.string(), refusal: stockRefusal }),
  /** The units of one submission were dated or given back, which happens once. */
  COMMITMENT_PART_CLOSED: z.object({
    orderId: z.string(),
    submissionId: z.string(),
    warehouseId: z.string(),
    items: z.array(batchUnits),
  }),
};
