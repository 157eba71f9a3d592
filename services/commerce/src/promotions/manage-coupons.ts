import { event, invalidField } from '@holdfast/contracts';
import type { CouponTerms, Input, Problem } from '@holdfast/contracts';
import type { Decision, Draft } from '@holdfast/runtime/rules';
import { backwardDates, NO_BOUNDS } from './bounds.ts';
import { changed } from './changed.ts';
import { couponOf, coupons } from './coupons.ts';
import { noSuchCampaign } from './manage-campaigns.ts';
import { campaignOf } from './roster-index.ts';

/** Each command results in the coupon's id. */
export function createCoupon(draft: Draft, input: Input<'CREATE_COUPON'>): Decision<string> {
  const { code, campaignId } = input;
  const campaign = campaignOf(draft, campaignId);
  if (draft.get(coupons, code)) {
    const detail = `A coupon has the code ${JSON.stringify(code)} already. Choose another.`;
    return { problem: { code: 'CODE_TAKEN', detail } };
  }
  if (!campaign) return { problem: noSuchCampaign(campaignId) };
  if (!campaign.requiresCoupon) {
    const found = `${JSON.stringify(campaign.code)} applies without one`;
    const message = `Expected a campaign with requiresCoupon, but ${found}`;
    return { problem: invalidField('campaignId', message) };
  }
  const terms = changed<CouponTerms>({ code, campaignId, minTotal: null, ...NO_BOUNDS }, input);
  return setCoupon(draft, draft.newId(), terms);
}

export function changeCoupon(
  draft: Draft,
  { couponId, changes }: Input<'CHANGE_COUPON'>,
): Decision<string> {
  const coupon = couponOf(draft, couponId);
  if (!coupon) return { problem: noSuchCoupon(couponId) };
  const { id, createdAtMs, sequence, ...terms } = coupon;
  return setCoupon(draft, id, changed(terms, changes));
}

export function deleteCoupon(draft: Draft, { couponId }: Input<'DELETE_COUPON'>): Decision<string> {
  const coupon = couponOf(draft, couponId);
  if (!coupon) return { problem: noSuchCoupon(couponId) };
  draft.record(event('COUPON_DELETED', { couponId, code: coupon.code }));
  return { result: couponId };
}

export function noSuchCoupon(couponId: string): Problem {
  return { code: 'NOT_FOUND', detail: `No coupon has the id ${JSON.stringify(couponId)}.` };
}

function setCoupon(draft: Draft, couponId: string, terms: CouponTerms): Decision<string> {
  const problem = backwardDates(terms);
  if (problem) return { problem };
  draft.record(event('COUPON_SET', { couponId, ...terms }));
  return { result: couponId };
}
