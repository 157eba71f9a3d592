import type { CouponTerms } from '@holdfast/contracts';
import { defineTable, type View } from '@holdfast/runtime/rules';

export interface Coupon extends CouponTerms {
  id: string;
  createdAtMs: number;
  sequence: number;
}

export const coupons = defineTable<Coupon>({
  name: 'coupons',
  key: ['code'],
  opens: {
    COUPON_SET: ({ couponId: id, ...terms }, { timestamp, position }) => ({
      id,
      ...terms,
      createdAtMs: timestamp,
      sequence: position,
    }),
  },
  evolve: {
    COUPON_SET: (coupon, { couponId, ...terms }) => ({ ...coupon, ...terms }),
    COUPON_DELETED: () => undefined,
  },
  columns: { campaign_id: ({ campaignId }) => campaignId, sequence: ({ sequence }) => sequence },
});

export const couponCodes = defineTable<{ code: string }>({
  name: 'coupon_codes',
  key: ['couponId'],
  opens: { COUPON_SET: ({ code }) => ({ code }) },
  evolve: { COUPON_DELETED: () => undefined },
});

export function couponOf(view: View, couponId: string): Coupon | undefined {
  const found = view.get(couponCodes, couponId);
  return found && view.get(coupons, found.code);
}
