import { z } from 'zod';

/** Keys at the top of the settings. A unit is a whole one of the currency, as in 1.00. */
export const loyaltySettings = {
  loyalty: z
    .strictObject({
      enabled: z.boolean().default(false),
      earnPointsPerUnit: z.int().min(0).max(1_000).default(1),
      redeemPointsPerUnit: z.int().min(1).max(1_000_000).default(100),
    })
    .prefault({}),
};
