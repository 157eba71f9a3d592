import { z } from 'zod';
import { totals } from '../api/quote.ts';
import { epochMs, money, units } from '../values.ts';
import {
  batchUnits,
  heldLine,
  orderLine,
  owner,
  pricedLine,
  productIdentity,
  productTerms,
  shortageChoice,
  submissionStatus,
  ticket,
  wantedLine,
} from './parts.ts';

const ofCart = z.object({ cartId: z.string(), owner });
const ofOrder = z.object({ orderId: z.string(), owner });
const cartItem = ofCart.extend({ ...heldLine.shape, expiresAtMs: epochMs });
const ofSubmission = ofOrder.extend({ submissionId: z.string() });
/** The setting at the time, so that the cart's deadline is rebuilt from the log alone. */
const abandonedAfterMs = z.int().optional();
/** Gifts. Inventory commits each whole if it can, and the order stands without those it cannot. */
const extras = z.array(wantedLine).optional();

export const commerceEvents = {
  PRODUCT_LISTED: productIdentity,
  LISTING_CATALOGUED: z.object({
    productId: z.string(),
    name: z.string(),
    price: money.nullable(),
    seller: owner,
    isActive: z.boolean(),
    isFixed: z.boolean(),
  }),
  PRODUCT_TERMS_SET: productTerms.extend({ productId: z.string() }),
  BARCODE_ASSIGNED: z.object({ barcode: z.string(), productId: z.string() }),
  BARCODE_WITHDRAWN: z.object({ barcode: z.string() }),
  PRODUCT_STAKE_SET: z.object({ productId: z.string(), stakePercentage: z.number().nullable() }),

  /** Each line is the quantity that the cart should hold from now on; 0 releases it. */
  HOLD_REQUESTED: ofCart.extend({ ticket, lines: z.array(wantedLine), abandonedAfterMs }),
  MERGE_REQUESTED: ofCart.extend({ ticket, from: ofCart, abandonedAfterMs }),
  /** The guest's side of a merge. */
  HANDOVER_REQUESTED: ofCart.extend({ ticket }),
  CHECKOUT_REQUESTED: ofCart.extend({
    ticket,
    orderId: z.string(),
    onShortage: shortageChoice,
    extras,
    /** Each takes the place of any held line of its listing. Without `withHold`, no held line is bought. */
    claims: z.object({ claimIds: z.array(z.string()), withHold: z.boolean() }).optional(),
  }),
  /** Inventory granted a request that changed no line, or refused one. */
  CART_REQUEST_CLOSED: ofCart,
  CART_ITEM_ADDED: cartItem,
  CART_ITEM_CHANGED: cartItem,
  /** `expiresAtMs` is the deadline of the lines that are left. */
  CART_ITEM_REMOVED: ofCart.extend({ productId: z.string(), expiresAtMs: epochMs.nullable() }),
  CART_ITEM_EXPIRED: ofCart.extend(wantedLine.shape),
  /** The expired lines of a guest's cart that was merged into this one. */
  EXPIRED_ITEMS_INHERITED: ofCart.extend({ lines: z.array(wantedLine) }),
  CART_CLAIM_ADDED: ofCart.extend({
    claimId: z.string(),
    productId: z.string(),
    price: money,
    expiresAtMs: epochMs,
  }),
  CART_CLAIM_REMOVED: ofCart.extend({ claimId: z.string() }),
  CART_HANDED_OVER: ofCart.extend({ toCartId: z.string() }),

  DIRECT_ORDER_REQUESTED: ofOrder.extend({
    ticket,
    onShortage: shortageChoice,
    lines: z.array(wantedLine),
    extras,
  }),
  ORDER_REFUSED: ofOrder,
  ORDER_PLACED: ofOrder.extend({
    cartId: z.string().nullable(),
    onShortage: shortageChoice,
    items: z.array(pricedLine),
    /** For people to read. */
    number: z.string(),
    totals,
  }),
  ORDER_RELEASED: ofOrder.extend({
    placedAtMs: epochMs,
    items: z.array(orderLine),
    /** Only if some of the items are listings. */
    listings: z
      .array(z.object({ productId: z.string(), seller: owner, unitPrice: money.nullable() }))
      .optional(),
  }),
  ORDER_PART_OPENED: ofSubmission.extend({ warehouseId: z.string(), items: z.array(batchUnits) }),
  ORDER_PART_ADVANCED: ofSubmission.extend({
    status: submissionStatus,
    reason: z.string().nullable(),
  }),
  ORDER_PART_SHORTED: ofSubmission.extend({ items: z.array(batchUnits) }),
  ORDER_PART_KEPT: ofSubmission.extend({ reason: z.string() }),
  ORDER_CANCELLATION_REQUESTED: ofOrder,
  ORDER_CANCELLED: ofOrder.extend({
    items: z.array(z.object({ productId: z.string(), quantity: units })),
  }),
};
