import { z } from 'zod';
import { LIMITS, text } from './values.ts';

const field = text(LIMITS.nameLength);
const MAX_FIELDS = 30;

/** Addresses differ by country and warehouse, so further text fields pass through unchanged. */
export const shippingAddress = z
  .object({
    name: field.optional(),
    company: field.optional(),
    line1: field.optional(),
    line2: field.optional(),
    city: field.optional(),
    region: field.optional(),
    postalCode: field.optional(),
    country: field.optional(),
    email: field.optional(),
    phone: field.optional(),
  })
  .catchall(field)
  .refine(
    (address) => Object.keys(address).length <= MAX_FIELDS,
    `Must have at most ${MAX_FIELDS} fields`,
  )
  .refine(
    (address) => Object.keys(address).every((name) => /^[\w-]{1,50}$/.test(name)),
    'Field names must be 1 to 50 letters, digits, dashes or underscores',
  );

export type ShippingAddress = z.infer<typeof shippingAddress>;
