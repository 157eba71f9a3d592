import { z } from 'zod';

const MAX_INT32 = 2 ** 31 - 1;
const MAX_PAGE_SIZE = 250;

const needed = z.string().min(1);
const optional = z.string().nullish();
const count = z.coerce.number().int().min(1);

// Strict, so that a misspelt name fails here instead of being ignored by the real service.
export const newOrder = z.strictObject({
  reference_id: needed.max(300),
  order_number: z.string().max(400).nullish(),
  type: z.enum(['DTC', 'DropShip', 'B2B']),
  shipping_method: needed,
  purchase_date: z.iso.datetime({ offset: true }).nullish(),
  recipient: z.strictObject({
    name: needed.max(300),
    email: z.email().nullish(),
    phone_number: z.string().max(50).nullish(),
    address: z.strictObject({
      company_name: optional,
      address1: needed,
      address2: optional,
      city: needed,
      state: optional,
      zip_code: optional,
      country: needed,
    }),
  }),
  products: z
    .array(
      z.strictObject({
        reference_id: needed,
        name: z.string().nullable(),
        quantity: z.int().min(1).max(MAX_INT32),
      }),
    )
    .min(1),
});

export const levelsQuery = z.strictObject({
  IsActive: z.enum(['true', 'false']).optional(),
  PageSize: count.default(50),
  cursor: z.string().optional(),
});

export const ordersQuery = z.strictObject({
  Page: count.default(1),
  Limit: count.max(MAX_PAGE_SIZE).default(50),
  ReferenceIds: z.string().optional(),
  LastUpdateStartDate: z.iso.datetime({ offset: true }).optional(),
});

/** ShipBob's errors map each field to its messages. */
export function messagesByField({ issues }: z.ZodError): Record<string, string[]> {
  const messages = new Map<string, string[]>();
  for (const { path, message } of issues) {
    const field = path.join('.');
    messages.set(field, [...(messages.get(field) ?? []), `${field}: ${message}`]);
  }
  return Object.fromEntries(messages);
}
