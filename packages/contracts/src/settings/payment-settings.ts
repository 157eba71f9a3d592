import { z } from 'zod';

/** Keys at the top of the settings. */
export const paymentSettings = {
  payments: z.strictObject({ enabled: z.boolean().default(false) }).prefault({}),
};
