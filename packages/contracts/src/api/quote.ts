import { z } from 'zod';
import { owner } from '../events/parts.ts';
import { identifier, money, units } from '../values.ts';

/** Whom a cart is priced for. The level is that of the caller's token. */
export const buyer = z.object({ owner, membershipLevel: identifier.optional() });
export type Buyer = z.infer<typeof buyer>;

/**
 * `grandTotal` is `subtotal` less `discountTotal`, plus `shippingTotal` and `extraChargesTotal`,
 * plus `vatTotal` unless prices include it.
 */
export const totals = z.object({
  currency: z.string(),
  pricesIncludeVat: z.boolean(),
  /** Lines, and their units. */
  itemCount: units,
  totalQuantity: units,
  subtotal: money,
  /** Off the lines. Free shipping shows in `shippingTotal`. */
  discountTotal: money,
  shippingTotal: money,
  shippingVat: money,
  extraCharges: z.array(
    z.object({ code: z.string(), name: z.string(), amount: money, vat: money }),
  ),
  extraChargesTotal: money,
  /** Of the lines, the shipping and the extra charges. */
  vatTotal: money,
  grandTotal: money,
});
export type Totals = z.infer<typeof totals>;

/** `total` is what the buyer pays for the line: after `discount`, and with `vat`. */
export const lineTotals = z.object({
  productId: z.string(),
  quantity: units,
  /** Null for a product that has no price, which counts as 0. */
  unitPrice: money.nullable(),
  subtotal: money,
  discount: money,
  vatRate: z.number(),
  vat: money,
  total: money,
});
export type LineTotals = z.infer<typeof lineTotals>;

export const appliedPromotion = z.object({
  source: z.enum(['campaign', 'freeShipping', 'tier', 'membership', 'hook']),
  name: z.string(),
  campaignId: z.string().nullable(),
  /** The campaign's code, and that of the coupon which unlocked it. */
  code: z.string().nullable(),
  couponCode: z.string().nullable(),
  /** What it saves, on the lines or the shipping. */
  amount: money,
});
export type AppliedPromotion = z.infer<typeof appliedPromotion>;

/** A coupon stays in the cart when it stops applying, and `refusal` is then the problem's code. */
export const cartCoupon = z.object({
  code: z.string(),
  amount: money,
  refusal: z.string().nullable(),
});
export type CartCoupon = z.infer<typeof cartCoupon>;

export const gift = z.object({ productId: z.string(), quantity: units, campaignId: z.string() });
export type Gift = z.infer<typeof gift>;

/** How `grandTotal` is paid: `pointsValue`, `storeCreditUsed` and `amountDue` add up to it. */
export const tender = z.object({
  pointsRedeemed: units,
  pointsValue: money,
  storeCreditUsed: money,
  amountDue: money,
  pointsToEarn: units,
});
export type Tender = z.infer<typeof tender>;

/** All that a cart or an order says of money. Its fields stand at the top of each. */
export const bill = z.object({
  ...totals.shape,
  ...tender.shape,
  coupons: z.array(cartCoupon),
  appliedPromotions: z.array(appliedPromotion),
  gifts: z.array(gift),
});
export type Bill = z.infer<typeof bill>;

export const quote = bill.extend({ lines: z.array(lineTotals) });
export type Quote = z.infer<typeof quote>;
