import { z } from 'zod';
import { shippingAddress } from '../shipping-address.ts';
import { isoTime, money, units } from '../values.ts';

export const saleStatus = z.enum(['submitted', 'shipped', 'cancelled']);

/** One seller's part of an order. */
export const sale = z.object({
  id: z.string(),
  orderId: z.string(),
  seller: z.string(),
  status: saleStatus,
  /** `productId` is the listing's id. */
  items: z.array(
    z.object({
      productId: z.string(),
      name: z.string(),
      quantity: units,
      unitPrice: money.nullable(),
    }),
  ),
  currency: z.string(),
  /** Null if the buyer gave none, or it was erased. */
  shippingAddress: shippingAddress.nullable(),
  placedAt: isoTime,
  shippedAt: isoTime.nullable(),
});
export type SaleView = z.infer<typeof sale>;
