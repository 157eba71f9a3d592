import { z } from 'zod';
import { identifier, isoTime, LIMITS, money, text, units } from '../values.ts';
import { gift } from './quote.ts';

export const PROMOTION_LIMITS = {
  campaigns: 1_000,
  /** Of all campaigns' terms together, as JSON. */
  rosterLength: 2_000_000,
  valuesInRule: 500,
  campaignsInCart: 20,
  couponsInCart: 10,
  codeLength: 64,
  unitsInGift: 1_000,
} as const;

/** A campaign's or a coupon's. Reading it drops its outer spaces and its case. */
export const promotionCode = z
  .string()
  .trim()
  .toUpperCase()
  .pipe(text(PROMOTION_LIMITS.codeLength).min(1))
  .refine((code) => code !== '.' && code !== '..', 'Expected a code that can stand in a URL');

export const discountPercentage = z.number().gt(0).max(100);

const values = z.array(identifier).min(1).max(PROMOTION_LIMITS.valuesInRule).optional();

/** Each rule that is given must hold. Totals are the cart's `subtotal`. */
const campaignRules = z
  .strictObject({
    minTotal: money.optional(),
    maxTotal: money.optional(),
    productIds: values,
    categories: values,
    brands: values,
    vendors: values,
    membershipLevels: values,
  })
  .refine(({ minTotal = 0, maxTotal = Infinity }) => minTotal <= maxTotal, {
    path: ['maxTotal'],
    error: 'Expected at least minTotal',
  });

export const reward = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('percentageDiscount'),
    value: discountPercentage,
    maxDiscount: money.min(1).optional(),
  }),
  z.strictObject({ type: z.literal('amountDiscount'), value: money.min(1) }),
  z.strictObject({ type: z.literal('freeShipping') }),
  z.strictObject({
    type: z.literal('gift'),
    productId: identifier,
    quantity: z.int().min(1).max(PROMOTION_LIMITS.unitsInGift).default(1),
  }),
]);
export type Reward = z.infer<typeof reward>;

const limit = z.int().min(1).nullable();

/** When and how often a campaign or a coupon may be used. Null is no bound. */
const bounds = z.strictObject({
  active: z.boolean(),
  startsAt: isoTime.nullable(),
  endsAt: isoTime.nullable(),
  usageLimitTotal: limit,
  usageLimitPerCustomer: limit,
  usageLimitPerDay: limit,
  /** The most that it may give away in all. */
  budget: limit,
});
export type Bounds = z.infer<typeof bounds>;

const changeableTerms = bounds.extend({
  name: text(LIMITS.idLength).min(1),
  description: text(LIMITS.nameLength).nullable(),
  priority: z.int().min(-1_000_000).max(1_000_000),
  stackable: z.boolean(),
  rules: campaignRules,
  reward,
});

export const campaignChanges = changeableTerms.partial();

export const newCampaign = campaignChanges.extend({
  name: changeableTerms.shape.name,
  code: promotionCode,
  requiresCoupon: z.boolean().optional(),
  reward,
});

export const campaignTerms = z.object({
  ...changeableTerms.shape,
  code: z.string(),
  requiresCoupon: z.boolean(),
});
export type CampaignTerms = z.infer<typeof campaignTerms>;

const changeableCouponTerms = bounds.extend({ minTotal: money.nullable() });

export const couponChanges = changeableCouponTerms.partial();

export const newCoupon = couponChanges.extend({ code: promotionCode, campaignId: identifier });

export const couponTerms = z.object({
  ...changeableCouponTerms.shape,
  code: z.string(),
  campaignId: z.string(),
});
export type CouponTerms = z.infer<typeof couponTerms>;

const standing = z.object({
  id: z.string(),
  status: z.enum(['active', 'inactive', 'scheduled', 'ended', 'exhausted']),
  uses: units,
  usesToday: units,
  spent: money,
  createdAt: isoTime,
});
export type Standing = z.infer<typeof standing>;

export const campaign = standing.extend(campaignTerms.shape);
export type CampaignView = z.infer<typeof campaign>;

export const coupon = standing.extend(couponTerms.shape);
export type CouponView = z.infer<typeof coupon>;

export const publicCampaign = campaign
  .pick({
    id: true,
    name: true,
    description: true,
    requiresCoupon: true,
    startsAt: true,
    endsAt: true,
    stackable: true,
    rules: true,
    reward: true,
  })
  .extend({
    /** Null if it requires a coupon, which may well have the same code. */
    code: z.string().nullable(),
  });
export type PublicCampaign = z.infer<typeof publicCampaign>;

export const couponPreview = z.object({
  code: z.string(),
  /** Its campaign's. */
  name: z.string(),
  amount: money,
  gifts: z.array(gift),
  /** The cart's, with the coupon. */
  grandTotal: money,
});
export type CouponPreview = z.infer<typeof couponPreview>;

/** Why a coupon does not apply. Each such problem has `couponCode`. */
export const COUPON_REFUSALS = [
  'UNKNOWN_COUPON',
  'COUPON_INACTIVE',
  'COUPON_NOT_STARTED',
  'COUPON_EXPIRED',
  'COUPON_BELOW_MINIMUM',
  'COUPON_NOT_APPLICABLE',
  'COUPON_NEEDS_SIGN_IN',
  'COUPON_USED_UP',
  'COUPON_CUSTOMER_LIMIT_REACHED',
  'COUPON_DAILY_LIMIT_REACHED',
  'COUPON_BUDGET_SPENT',
  'COUPON_NOT_STACKABLE',
  'TOO_MANY_COUPONS',
] as const;
export type CouponRefusal = (typeof COUPON_REFUSALS)[number];
