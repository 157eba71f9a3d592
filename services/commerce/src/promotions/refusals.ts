import type { CouponRefusal, Problem } from '@holdfast/contracts';
import type { View } from '@holdfast/runtime/rules';
import { coupons } from './coupons.ts';
import type { Promoted } from './promote.ts';
import { campaignOf } from './roster-index.ts';

const REASONS: Record<CouponRefusal, string> = {
  UNKNOWN_COUPON: 'does not exist. Check its spelling.',
  COUPON_INACTIVE: 'has been withdrawn. Go on without it.',
  COUPON_NOT_STARTED: 'is not valid yet. Use it later.',
  COUPON_EXPIRED: 'has expired. Go on without it.',
  COUPON_BELOW_MINIMUM: 'needs a greater subtotal.',
  COUPON_NOT_APPLICABLE: 'gives nothing for this buyer and these items. Go on without it.',
  COUPON_NEEDS_SIGN_IN: 'has a limit for each customer. Sign in to use it.',
  COUPON_USED_UP: 'is used up. Go on without it.',
  COUPON_CUSTOMER_LIMIT_REACHED: 'was used as often as one customer may. Go on without it.',
  COUPON_DAILY_LIMIT_REACHED: 'is used up for today. Use it tomorrow.',
  COUPON_BUDGET_SPENT: 'has too little of its budget left for this order. Go on without it.',
  COUPON_NOT_STACKABLE: 'cannot be combined with another promotion here. Go on with one of them.',
  TOO_MANY_COUPONS: 'is one more than an order takes. Remove a coupon.',
};

/** An unknown code comes before any other refusal, so that the gateway counts every guess. */
export function refusedCoupon(view: View, shown: Promoted['coupons']): Problem | null {
  const unknown = shown.filter(({ refusal }) => refusal === 'UNKNOWN_COUPON');
  for (const { code: couponCode, refusal: code } of [...unknown, ...shown]) {
    if (code === null) continue;
    const detail = `The coupon ${JSON.stringify(couponCode)} ${REASONS[code]}`;
    if (code !== 'COUPON_BELOW_MINIMUM') return { code, detail, couponCode };
    const minTotal = minTotalOf(view, couponCode);
    const advice = `Bring it to ${minTotal} in the currency's minor unit, or go on without it.`;
    return { code, detail: `${detail} ${advice}`, couponCode, minTotal };
  }
  return null;
}

function minTotalOf(view: View, code: string): number {
  const coupon = view.get(coupons, code);
  const campaign = coupon && campaignOf(view, coupon.campaignId);
  return Math.max(coupon?.minTotal ?? 0, campaign?.rules.minTotal ?? 0);
}
