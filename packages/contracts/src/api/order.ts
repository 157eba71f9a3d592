import { z } from 'zod';
import { orderDetails } from '../events/events.ts';
import {
  batchUnits,
  pick,
  productIdentity,
  shortageChoice,
  submissionStatus,
} from '../events/parts.ts';
import { remedyReason } from '../events/shortage-events.ts';
import { shippingAddress } from '../shipping-address.ts';
import { isoTime, money, units } from '../values.ts';

export const checkoutOptions = z.strictObject({
  ...orderDetails.shape,
  onShortage: shortageChoice.default('cancel'),
});
export type CheckoutOptions = z.infer<typeof checkoutOptions>;

export const orderStatus = z.enum([
  'placed',
  'submitted',
  'allocated',
  'shipped',
  'short',
  'cancelled',
]);
export type OrderStatus = z.infer<typeof orderStatus>;

/** `attention` picks the orders that a warehouse refused, or that are short and still under way. */
export const orderFilter = z.enum([...orderStatus.options, 'attention']);
export type OrderFilter = z.infer<typeof orderFilter>;

const line = productIdentity.extend({
  quantity: units,
  unitPrice: money.nullable(),
  batches: z.array(pick),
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
  cartId: z.string().nullable(),
  status: orderStatus,
  placedAt: isoTime,
  items: z.array(line),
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
});
export type OrderView = z.infer<typeof order>;
