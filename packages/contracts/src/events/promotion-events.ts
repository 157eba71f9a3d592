import { z } from 'zod';
import { campaignTerms, couponTerms } from '../api/campaign.ts';
import { money } from '../values.ts';
import { owner } from './parts.ts';

const use = z.object({
  orderId: z.string(),
  owner,
  campaignId: z.string(),
  couponId: z.string().nullable(),
  couponCode: z.string().nullable(),
  /** What counts against the budget: the saving, or the price of a gift. */
  amount: money,
  /** The day that it counts toward, as in 2026-12-24. */
  day: z.string(),
});

/** Logged by commerce. */
export const promotionEvents = {
  /** Makes a campaign, or replaces its terms. */
  CAMPAIGN_SET: z.object({ campaignId: z.string(), terms: campaignTerms }),
  CAMPAIGN_DELETED: z.object({ campaignId: z.string() }),
  COUPON_SET: couponTerms.extend({ couponId: z.string() }),
  COUPON_DELETED: z.object({ couponId: z.string(), code: z.string() }),
  PROMOTION_USED: use,
  PROMOTION_GIVEN_BACK: use,
};

export const PUBLIC_PROMOTION_EVENTS = {
  PROMOTION_USED: 'An order that is being placed takes a use of a campaign, and of its coupon.',
  PROMOTION_GIVEN_BACK: 'A use is free again: its order fell through, or its gift was sold out.',
};
