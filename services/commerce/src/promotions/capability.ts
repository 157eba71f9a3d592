import type { Buyer, CampaignView, CartView, CouponView, Settings } from '@holdfast/contracts';
import type { Capability, Reader } from '@holdfast/runtime/rules';
import { showCart } from '../carts/show-cart.ts';
import { campaignRoster } from './campaigns.ts';
import { applyCoupon, previewCoupon, removeCoupon } from './cart-coupons.ts';
import { campaignCounters, couponCounters, orderUses } from './counters.ts';
import { couponCodes, coupons } from './coupons.ts';
import { changeCampaign, createCampaign, deleteCampaign } from './manage-campaigns.ts';
import { changeCoupon, createCoupon, deleteCoupon } from './manage-coupons.ts';
import { listActiveCampaigns, listCampaigns, listCoupons } from './show-promotions.ts';
import { showCampaign, showCoupon } from './show-promotions.ts';

export function promotions(settings: Settings): Capability {
  const campaign = (reader: Reader, _: unknown, id: string): Promise<CampaignView> =>
    showCampaign(reader, id, settings);
  const coupon = (reader: Reader, _: unknown, id: string): Promise<CouponView> =>
    showCoupon(reader, id, settings);
  const deleted = (_reader: Reader, _: unknown, id: string): Promise<{ id: string }> =>
    Promise.resolve({ id });
  const cart = (reader: Reader, buyer: Buyer): Promise<CartView> =>
    showCart(reader, buyer, settings);
  return {
    tables: [
      campaignRoster,
      coupons,
      couponCodes,
      orderUses,
      ...[campaignCounters, couponCounters].flatMap(({ inAll, byCustomer }) => [inAll, byCustomer]),
    ],
    commands: {
      CREATE_CAMPAIGN: { decide: createCampaign, present: campaign },
      CHANGE_CAMPAIGN: { decide: changeCampaign, present: campaign },
      DELETE_CAMPAIGN: { decide: deleteCampaign, present: deleted },
      CREATE_COUPON: { decide: createCoupon, present: coupon },
      CHANGE_COUPON: { decide: changeCoupon, present: coupon },
      DELETE_COUPON: { decide: deleteCoupon, present: deleted },
      APPLY_COUPON: {
        decide: (draft, input) => applyCoupon(draft, input, settings),
        present: cart,
      },
      REMOVE_COUPON: { decide: removeCoupon, present: cart },
    },
    queries: {
      GET_CAMPAIGN: (reader, { campaignId }) => showCampaign(reader, campaignId, settings),
      LIST_CAMPAIGNS: (reader, request) => listCampaigns(reader, request, settings),
      LIST_ACTIVE_CAMPAIGNS: (reader, request) => listActiveCampaigns(reader, request, settings),
      GET_COUPON: (reader, { couponId }) => showCoupon(reader, couponId, settings),
      LIST_COUPONS: (reader, request) => listCoupons(reader, request, settings),
      PREVIEW_COUPON: (reader, input) => previewCoupon(reader, input, settings),
    },
  };
}
