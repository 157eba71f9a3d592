import { z } from 'zod';
import { ledgerLine } from './credit.ts';
import { pageOf } from './paging.ts';

/** The balance is negative if a refund took back points that were already spent. */
export const loyaltyPoints = pageOf(ledgerLine).extend({
  balance: z.int(),
  earnPointsPerUnit: z.int(),
  redeemPointsPerUnit: z.int(),
});
export type LoyaltyPointsView = z.infer<typeof loyaltyPoints>;
