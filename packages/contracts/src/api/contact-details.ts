import { z } from 'zod';
import { text } from '../values.ts';

export const contactDetails = z.strictObject({
  name: text(200).min(1).optional(),
  phone: text(50).min(1).optional(),
  email: z.email().max(254).optional(),
});
export type ContactDetails = z.infer<typeof contactDetails>;
