import type { AppliedPromotion, CartCoupon, CouponRefusal } from '@holdfast/contracts';
import type { Gift, Settings } from '@holdfast/contracts';
import type { View } from '@holdfast/runtime/rules';
import { priceLines, subtotalOf } from '../pricing/price-lines.ts';
import type { Priced, PriceOverrides } from '../pricing/price-lines.ts';
import type { Basket } from './basket.ts';
import type { Occasion } from './bounds.ts';
import { freeShipping, memberDiscount, shippingMessages, tierDiscount } from './configured.ts';
import type { Perk } from './configured.ts';
import { priceOfGift, type Offer } from './offers.ts';
import { Contest } from './stacking.ts';

export interface Promoted extends Priced {
  appliedPromotions: AppliedPromotion[];
  coupons: (CartCoupon & { refusal: CouponRefusal | null })[];
  gifts: Gift[];
  messages: string[];
}

interface HookDiscount {
  name: string;
  amount: number;
  productIds?: string[] | undefined;
}

type Overrides = PriceOverrides & { discounts?: HookDiscount[] | undefined };

interface Saving {
  giver: Offer | Perk;
  amount: number;
}

/** Prices a basket with all that it earns. */
export function promote(
  view: View,
  basket: Basket,
  settings: Settings,
  overrides?: Overrides,
): Promoted {
  return promoteOn({ view, settings }, basket, overrides);
}

/** What a campaign saves is known only once all is priced, so one that fails then starts a round. */
export function promoteOn(occasion: Occasion, basket: Basket, overrides?: Overrides): Promoted {
  const { view, settings } = occasion;
  const { promotions } = settings;
  const subtotal = subtotalOf(basket.lines);
  const contest = new Contest({ ...occasion, basket, subtotal });
  // Shipping that is free anyway takes no use of a campaign.
  const before = freeShipping(promotions, subtotal);
  const after = [
    ...tierDiscount(promotions, subtotal),
    ...memberDiscount(promotions, basket.membershipLevel),
    ...(overrides?.discounts ?? []).map(hookPerk),
  ];
  for (;;) {
    const offers = contest.winners();
    const givers = [...before, ...offers, ...after];
    const discounts = givers.flatMap(({ discount }) => discount ?? []);
    const priced = priceLines(basket.lines, discounts, settings, overrides);
    const savings = givers.map((giver) => ({
      giver,
      amount: giver.discount ? (priced.saved[discounts.indexOf(giver.discount)] ?? 0) : 0,
    }));
    if (ruleOutFailure(view, contest, savings)) continue;
    const appliedPromotions = savings.flatMap(applied);
    return {
      ...priced,
      appliedPromotions,
      coupons: [...new Set(basket.coupons)].map((code) => {
        const use = appliedPromotions.find(({ couponCode }) => couponCode === code);
        const refusal = use ? null : (contest.refusals.get(code) ?? 'COUPON_NOT_STACKABLE');
        return { code, amount: use?.amount ?? 0, refusal };
      }),
      gifts: offers.flatMap(({ gift }) => gift ?? []),
      messages: basket.lines.length > 0 ? shippingMessages(promotions, subtotal) : [],
    };
  }
}

/** Rules out a campaign that would pass its budget, or else those that save nothing. */
function ruleOutFailure(view: View, contest: Contest, savings: Saving[]): boolean {
  const offers = savings.flatMap(({ giver, amount }) =>
    'campaign' in giver ? { offer: giver, amount } : [],
  );
  const tooDear = offers.find(
    ({ offer: { gift, budgetLeft }, amount }) =>
      (gift ? priceOfGift(view, gift) : amount) > budgetLeft,
  );
  if (tooDear) {
    contest.ruleOut((campaign) => campaign === tooDear.offer.campaign, 'COUPON_BUDGET_SPENT');
    return true;
  }
  const idle = offers.filter(({ offer, amount }) => offer.discount && amount === 0);
  if (idle.length === 0) return false;
  const shipsFree = idle.some(({ offer }) => offer.discount?.scope === 'shipping');
  const saving = offers.filter((each) => !idle.includes(each)).map(({ offer }) => offer.campaign);
  contest.ruleOut(
    (campaign) =>
      idle.some(({ offer }) => offer.campaign === campaign) ||
      (shipsFree && campaign.reward.type === 'freeShipping' && !saving.includes(campaign)),
    'COUPON_NOT_APPLICABLE',
  );
  return true;
}

function applied({ giver, amount }: Saving): AppliedPromotion | [] {
  if ('campaign' in giver) {
    const { id: campaignId, name, code } = giver.campaign;
    return { source: 'campaign', name, campaignId, code, couponCode: giver.couponCode, amount };
  }
  const { source, name } = giver;
  return amount > 0 ? { source, name, campaignId: null, code: null, couponCode: null, amount } : [];
}

function hookPerk({ name, amount, productIds }: HookDiscount): Perk {
  const meant = productIds && { productIds: new Set(productIds) };
  return { source: 'hook', name, discount: { scope: 'cart', amount, ...meant } };
}
