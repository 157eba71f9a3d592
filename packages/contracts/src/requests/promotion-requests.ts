import { z } from 'zod';
import { campaign, campaignChanges, newCampaign, publicCampaign } from '../api/campaign.ts';
import { coupon, couponChanges, couponPreview, newCoupon, promotionCode } from '../api/campaign.ts';
import { cart } from '../api/cart.ts';
import { pageOf, pageRequest } from '../api/paging.ts';
import { buyer } from '../api/quote.ts';
import { identifier } from '../values.ts';

const service = 'commerce';
const ofCampaign = z.object({ campaignId: identifier });
const ofCoupon = z.object({ couponId: identifier });
const buyersCode = buyer.extend({ code: promotionCode });
const deleted = z.object({ id: z.string() });

export const PROMOTION_COMMANDS = {
  CREATE_CAMPAIGN: { service, input: newCampaign, output: campaign },
  CHANGE_CAMPAIGN: {
    service,
    input: ofCampaign.extend({ changes: campaignChanges }),
    output: campaign,
  },
  DELETE_CAMPAIGN: { service, input: ofCampaign, output: deleted },
  CREATE_COUPON: { service, input: newCoupon, output: coupon },
  CHANGE_COUPON: { service, input: ofCoupon.extend({ changes: couponChanges }), output: coupon },
  DELETE_COUPON: { service, input: ofCoupon, output: deleted },
  APPLY_COUPON: { service, input: buyersCode, output: cart },
  REMOVE_COUPON: { service, input: buyersCode, output: cart },
} as const;

/** Lists are newest first. */
export const PROMOTION_QUERIES = {
  GET_CAMPAIGN: { service, input: ofCampaign, output: campaign },
  LIST_CAMPAIGNS: { service, input: pageRequest, output: pageOf(campaign) },
  LIST_ACTIVE_CAMPAIGNS: { service, input: pageRequest, output: pageOf(publicCampaign) },
  GET_COUPON: { service, input: ofCoupon, output: coupon },
  LIST_COUPONS: {
    service,
    input: pageRequest.extend({
      campaignId: identifier.optional(),
      code: promotionCode.optional(),
    }),
    output: pageOf(coupon),
  },
  PREVIEW_COUPON: { service, input: buyersCode, output: couponPreview },
} as const;
