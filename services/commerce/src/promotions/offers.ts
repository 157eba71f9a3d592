import type { CouponRefusal, Gift } from '@holdfast/contracts';
import type { View } from '@holdfast/runtime/rules';
import { products } from '../catalog/products.ts';
import { subtotalOf, type Discount } from '../pricing/price-lines.ts';
import type { Basket } from './basket.ts';
import { budgetLeft, notRunning, ownLimitReached, sharedLimitReached } from './bounds.ts';
import type { Bounded, Occasion } from './bounds.ts';
import type { Campaign } from './campaigns.ts';
import { campaignCounters, couponCounters, type Counters } from './counters.ts';
import { coupons, type Coupon } from './coupons.ts';
import { campaignOf, linesMeant } from './roster-index.ts';

/** A campaign whose rules and limits a basket meets. Stacking and its budget may yet rule it out. */
export interface Offer {
  campaign: Campaign;
  couponCode: string | null;
  /** One of the two is null. */
  discount: Discount | null;
  gift: Gift | null;
  budgetLeft: number;
}

export interface Visit extends Occasion {
  basket: Basket;
  subtotal: number;
}

export function couponOffer(visit: Visit, code: string): Offer | CouponRefusal {
  const { view, subtotal } = visit;
  const coupon = view.get(coupons, code);
  if (!coupon) return 'UNKNOWN_COUPON';
  const campaign = campaignOf(view, coupon.campaignId);
  if (!campaign) return 'COUPON_INACTIVE';
  return (
    notRunning(coupon, view.nowMs) ??
    notRunning(campaign, view.nowMs) ??
    (subtotal < (coupon.minTotal ?? 0) ? 'COUPON_BELOW_MINIMUM' : offerOf(visit, campaign, coupon))
  );
}

/** The rules come before the limits, so that no counter is read for a basket that misses them. */
export function offerOf(visit: Visit, campaign: Campaign, coupon?: Coupon): Offer | CouponRefusal {
  const { view, basket, subtotal } = visit;
  const stopped = notRunning(campaign, view.nowMs);
  if (stopped) return stopped;
  const { minTotal = 0, maxTotal = Infinity, membershipLevels } = campaign.rules;
  if (subtotal < minTotal) return 'COUPON_BELOW_MINIMUM';
  const isForBuyer = membershipLevels?.some((level) => level === basket.membershipLevel) ?? true;
  if (subtotal > maxTotal || !isForBuyer) return 'COUPON_NOT_APPLICABLE';
  const meant = linesMeant(campaign, basket.lines);
  const lines = meant ?? basket.lines;
  const isOffLines = 'value' in campaign.reward;
  if ((isOffLines ? subtotalOf(lines) : lines.length) === 0) return 'COUPON_NOT_APPLICABLE';
  const gift = giftOf(campaign);
  if (gift && view.get(products, gift.productId)?.listing) return 'COUPON_NOT_APPLICABLE';

  const limited: [Bounded, Counters][] = [[campaign, campaignCounters]];
  if (coupon) limited.unshift([coupon, couponCounters]);
  const refusals = limited.flatMap(([bounded, counters]) => [
    sharedLimitReached(visit, bounded, counters),
    ownLimitReached(visit, bounded, counters, basket.owner),
  ]);
  const productIds = meant && new Set(meant.map(({ product }) => product.productId));
  return (
    refusals.find((refusal) => refusal !== null) ?? {
      campaign,
      couponCode: coupon?.code ?? null,
      discount: discountOf(campaign, productIds),
      gift,
      budgetLeft: Math.min(...limited.map((each) => budgetLeft(visit, ...each))),
    }
  );
}

/** A gift counts against a budget at its catalog price. */
export function priceOfGift(view: View, { productId, quantity }: Gift): number {
  return (view.get(products, productId)?.price ?? 0) * quantity;
}

function discountOf({ reward }: Campaign, productIds: Set<string> | null): Discount | null {
  const meant = productIds ? { productIds } : {};
  switch (reward.type) {
    case 'percentageDiscount': {
      const cap = reward.maxDiscount === undefined ? {} : { maxAmount: reward.maxDiscount };
      return { scope: productIds ? 'lines' : 'cart', percentage: reward.value, ...meant, ...cap };
    }
    case 'amountDiscount':
      return { scope: 'cart', amount: reward.value, ...meant };
    case 'freeShipping':
      return { scope: 'shipping' };
    case 'gift':
      return null;
  }
}

function giftOf({ id: campaignId, reward }: Campaign): Gift | null {
  if (reward.type !== 'gift') return null;
  return { productId: reward.productId, quantity: reward.quantity, campaignId };
}
