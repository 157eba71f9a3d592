import { z } from 'zod';
import { discountPercentage, PROMOTION_LIMITS } from '../api/campaign.ts';
import { identifier, LIMITS, money, text } from '../values.ts';
import { interval } from './duration.ts';

const message = text(LIMITS.nameLength).min(1).optional();

const tiers = z.strictObject({
  steps: z
    .array(z.strictObject({ from: money, percentage: discountPercentage }))
    .min(1)
    .max(100)
    .refine(
      (steps) => steps.every(({ from }, index) => from > (steps[index - 1]?.from ?? -1)),
      'Expected each step to start from a greater total than the one before',
    ),
  maxDiscount: money.min(1).optional(),
});

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return true;
  } catch {
    return false;
  }
}

const promotions = z
  .strictObject({
    freeShipping: z.strictObject({ threshold: money, message, messageBelow: message }).optional(),
    tiers: tiers.optional(),
    /** The percentage off for each level. */
    membershipLevels: z.record(identifier, discountPercentage).default({}),
    maxCouponsPerCart: z.int().min(1).max(PROMOTION_LIMITS.couponsInCart).default(1),
    /** Where the day of a daily limit begins. */
    timeZone: z
      .string()
      .refine((name) => name === 'UTC' || isTimeZone(name), 'Expected a zone such as Europe/Oslo')
      .default('UTC'),
    couponGuesses: z
      .strictObject({
        maxFailures: z.int().min(1).max(1_000_000).default(10),
        per: interval.prefault('1m'),
      })
      .prefault({}),
  })
  .prefault({});

/** Keys at the top of the settings. */
export const promotionSettings = { promotions };
