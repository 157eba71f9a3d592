import { event, type Problem, type Quote, type Settings } from '@holdfast/contracts';
import type { Draft, View } from '@holdfast/runtime/rules';
import type { Basket } from './basket.ts';
import { dayOf } from './calendar.ts';
import { orderUses } from './counters.ts';
import { coupons } from './coupons.ts';
import { priceOfGift } from './offers.ts';
import { promoteOn, type Promoted } from './promote.ts';
import { refusedCoupon } from './refusals.ts';
import { automaticCampaigns } from './roster-index.ts';

/**
 * A buyer is told, and not charged more: of a coupon that no longer applies, and of a campaign
 * that ran out at or after `sinceMs`, when they last saw the price. Null skips the latter.
 */
export function lostPromotion(
  view: View,
  basket: Basket,
  promoted: Promoted,
  sinceMs: number | null,
  settings: Settings,
): Problem | null {
  const refusal = refusedCoupon(view, promoted.coupons);
  if (refusal || sinceMs === null) return refusal;
  if (automaticCampaigns(view, basket.lines).length === 0) return null;
  const { shippingTotal } = promoted.totals;
  const seen = promoteOn({ view, settings, liftedSinceMs: sinceMs }, basket, { shippingTotal });
  const kept = new Set(promoted.appliedPromotions.map(({ campaignId }) => campaignId));
  for (const { campaignId, name } of seen.appliedPromotions) {
    if (campaignId === null || kept.has(campaignId)) continue;
    const detail = `The promotion ${JSON.stringify(name)} has run out. Review the new total.`;
    return { code: 'PROMOTION_EXHAUSTED', detail, campaignId };
  }
  return null;
}

/** Belongs in the commit that priced the quote, which is what makes the limits exact. */
export function reserveUses(
  draft: Draft,
  { orderId, owner }: { orderId: string; owner: string },
  quote: Quote,
  settings: Settings,
): void {
  for (const { campaignId, couponCode, amount: saved } of quote.appliedPromotions) {
    if (campaignId === null) continue;
    const couponId = couponCode === null ? null : (draft.get(coupons, couponCode)?.id ?? null);
    const gift = quote.gifts.find((each) => each.campaignId === campaignId);
    const amount = gift ? priceOfGift(draft, gift) : saved;
    const day = dayOf(draft.nowMs, settings);
    draft.record(
      event('PROMOTION_USED', { orderId, owner, campaignId, couponId, couponCode, amount, day }),
    );
  }
}

/** With `onlyGiftsOf`, just the uses whose gift is one of those products. */
export function giveBackUses(
  draft: Draft,
  orderId: string,
  { appliedPromotions, gifts }: Quote,
  onlyGiftsOf?: string[],
): void {
  const meant = onlyGiftsOf
    ? gifts.filter(({ productId }) => onlyGiftsOf.includes(productId))
    : appliedPromotions;
  const campaignIds = meant.flatMap(({ campaignId }) => campaignId ?? []);
  if (campaignIds.length === 0) return;
  for (const use of draft.get(orderUses, orderId)?.uses ?? []) {
    if (campaignIds.includes(use.campaignId)) draft.record(event('PROMOTION_GIVEN_BACK', use));
  }
}
