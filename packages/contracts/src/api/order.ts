import { z } from 'zod';
import { orderDetails } from '../events/events.ts';
import {
  batchUnits,
  pick,
  productIdentity,
  shortageChoice,
  submissionStatus,
} from '../events/parts.ts';
import { shippingAddress } from '../shipping-address.ts';
import { isoTime, units } from '../values.ts';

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

export const order = z.object({
  id: z.string(),
  cartId: z.string().nullable(),
  status: orderStatus,
  placedAt: isoTime,
  items: z.array(productIdentity.extend({ quantity: units, batches: z.array(pick) })),
  submissions: z.array(
    z.object({
      id: z.string(),
      warehouseId: z.string(),
      status: submissionStatus,
      /** Why the warehouse refused it, or why it could not be cancelled. */
      reason: z.string().nullable(),
      items: z.array(batchUnits),
      shortages: z.array(batchUnits),
    }),
  ),
  /** `partial` means that some submissions were cancelled and others were past that. */
  cancellation: z.enum(['pending', 'done', 'partial', 'refused']).nullable(),
  onShortage: shortageChoice,
  shippingAddress: shippingAddress.nullable(),
  notes: z.string().nullable(),
});
export type OrderView = z.infer<typeof order>;
