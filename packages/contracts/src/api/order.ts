import { z } from 'zod';
import { metadata } from '../cart-metadata.ts';
import { orderDetails } from '../events/events.ts';
import {
  batchUnits,
  pick,
  productIdentity,
  shortageChoice,
  submissionStatus,
} from '../events/parts.ts';
import { grantedRefund } from '../events/settlement-events.ts';
import { remedyReason } from '../events/shortage-events.ts';
import { shippingAddress } from '../shipping-address.ts';
import { isoTime, money, units } from '../values.ts';
import { bill, lineTotals } from './quote.ts';

export const checkoutOptions = z.strictObject({
  ...orderDetails.shape,
  onShortage: shortageChoice.default('cancel'),
  /** The `grandTotal` that the buyer was shown. */
  expectedTotal: money.optional(),
});
export type CheckoutOptions = z.infer<typeof checkoutOptions>;

export const orderStatus = z.enum([
  'paymentPending',
  'paymentFailed',
  'paid',
  'placed',
  'submitted',
  'allocated',
  'shipped',
  'short',
  'cancelled',
]);
export type OrderStatus = z.infer<typeof orderStatus>;

/**
 * `attention` picks the orders that a warehouse refused, that are short and still under way, or
 * whose refund failed.
 */
export const orderFilter = z.enum([...orderStatus.options, 'attention']);
export type OrderFilter = z.infer<typeof orderFilter>;

const line = productIdentity.extend({
  quantity: units,
  unitPrice: money.nullable(),
  batches: z.array(pick),
});

/** `quantity` includes `giftQuantity`, which costs nothing. */
const item = line.extend({ ...lineTotals.shape, giftQuantity: units });

const payment = z.object({
  id: z.string(),
  status: z.enum(['pending', 'failed', 'succeeded', 'cancelled']),
  expiresAt: isoTime,
});

/** `owed` is money that Holdfast did not take, so the shop pays it back and marks it `settled`. */
const refund = z.object({
  id: z.string(),
  at: isoTime,
  status: z.enum(['pending', 'succeeded', 'failed', 'owed', 'settled']),
  ...grantedRefund.omit({ refundId: true }).shape,
});

/** Units of one product that one submission lacked, and what was done about them. */
const shortage = z.object({
  id: z.string(),
  submissionId: z.string(),
  productId: z.string(),
  quantity: units,
  remedy: z.enum(['pending', 'cancelled', 'credited', 'substituted']),
  reason: remedyReason.nullable(),
  credit: money.nullable(),
  substitute: line.nullable(),
});

export const order = z.object({
  id: z.string(),
  number: z.string(),
  cartId: z.string().nullable(),
  status: orderStatus,
  placedAt: isoTime,
  items: z.array(item),
  ...bill.shape,
  /** Null if Holdfast takes no money for it. */
  payment: payment.nullable(),
  refunds: z.array(refund),
  submissions: z.array(
    z.object({
      id: z.string(),
      warehouseId: z.string(),
      status: submissionStatus,
      /** Why the warehouse refused it, or why it could not be cancelled. */
      reason: z.string().nullable(),
      items: z.array(batchUnits),
      shortages: z.array(batchUnits),
      /** The shortage whose substitute it carries. */
      substituteFor: z.string().nullable(),
    }),
  ),
  shortages: z.array(shortage),
  /** `partial` means that some submissions were cancelled and others were past that. */
  cancellation: z.enum(['pending', 'done', 'partial', 'refused']).nullable(),
  onShortage: shortageChoice,
  shippingAddress: shippingAddress.nullable(),
  notes: z.string().nullable(),
  metadata,
});
export type OrderView = z.infer<typeof order>;
