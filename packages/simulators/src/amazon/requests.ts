import { z } from 'zod';

export const MARKETPLACE_ID = 'SIMULATED';
const MAX_LINES = 100;
const MAX_UNITS = 250;

const marketplace = z.literal(MARKETPLACE_ID);
const words = z.string().min(1);
const time = z.iso.datetime({ offset: true });

// The objects are strict, so that a misspelt field is refused and not ignored.

export const summariesQuery = z.strictObject({
  granularityType: z.literal('Marketplace'),
  granularityId: marketplace,
  marketplaceIds: marketplace,
  details: z.enum(['true', 'false']).default('false'),
  nextToken: words.optional(),
});

export const ordersQuery = z.strictObject({
  queryStartDate: time.optional(),
  nextToken: words.optional(),
});

const address = z
  .strictObject({
    name: words,
    addressLine1: words,
    addressLine2: z.string().optional(),
    addressLine3: z.string().optional(),
    city: words.optional(),
    stateOrRegion: z.string().optional(),
    postalCode: words,
    countryCode: z.string().regex(/^[A-Z]{2}$/),
    phone: z.string().optional(),
  })
  .refine(
    ({ city, countryCode }) => (city === undefined) === (countryCode === 'JP'),
    'A city is needed, except in Japan, where it is not used',
  );

const items = z
  .array(
    z.strictObject({
      sellerSku: words.max(50),
      sellerFulfillmentOrderItemId: words.max(50),
      quantity: z.int().min(1),
    }),
  )
  .min(1)
  .max(MAX_LINES)
  .refine(
    (lines) => lines.reduce((sum, { quantity }) => sum + quantity, 0) <= MAX_UNITS,
    `An order may have ${MAX_UNITS} units`,
  )
  .refine(
    (lines) =>
      new Set(lines.map((line) => line.sellerFulfillmentOrderItemId)).size === lines.length,
    'Each line needs an id of its own',
  );

export const orderRequest = z.strictObject({
  marketplaceId: marketplace.optional(),
  sellerFulfillmentOrderId: words.max(40),
  displayableOrderId: words.max(40).refine((id) => !id.includes('  '), 'Has two spaces in a row'),
  displayableOrderDate: time,
  displayableOrderComment: z.string().max(750),
  shippingSpeedCategory: z.enum(['Standard', 'Expedited', 'Priority']),
  // The books know no other way to treat an order.
  fulfillmentAction: z.literal('Ship').optional(),
  fulfillmentPolicy: z.literal('FillAllAvailable'),
  destinationAddress: address,
  items,
});
