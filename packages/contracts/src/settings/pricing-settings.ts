import { z } from 'zod';
import { identifier, LIMITS, priceAmount, text, vatFraction } from '../values.ts';

const MAX_BANDS = 100;
const MAX_CHARGES = 20;
const PERCENTAGE = 'Expected a percentage from 0 to 100, as in 2.5';

const pricing = z
  .strictObject({
    pricesIncludeVat: z.boolean().default(false),
    defaultVatRate: vatFraction.default(0),
    rounding: z
      .strictObject({
        strategy: z.enum(['perItem', 'perLine', 'atTotal']).default('perLine'),
        mode: z.enum(['halfUp', 'halfEven', 'down']).default('halfUp'),
      })
      .prefault({}),
    discountAllocation: z.enum(['proportional', 'byQuantity', 'lastItem']).default('proportional'),
  })
  .prefault({});

const weightBands = z
  .array(
    z.strictObject({
      upToGrams: z.int().min(0).max(LIMITS.weightGrams).optional(),
      amount: priceAmount,
    }),
  )
  .min(1)
  .max(MAX_BANDS)
  .superRefine((bands, context) => {
    bands.forEach(({ upToGrams }, index) => {
      const refuse = (message: string): void => {
        context.addIssue({ code: 'custom', path: [index, 'upToGrams'], message });
      };
      if (index === bands.length - 1) {
        if (upToGrams === undefined) return;
        refuse('Expected none in the last band, so that every weight has a price');
      } else if (upToGrams === undefined || upToGrams <= (bands[index - 1]?.upToGrams ?? -1)) {
        refuse('Expected a weight above that of the band before; only the last band has none');
      }
    });
  });

const shipping = z
  .strictObject({
    flat: priceAmount.optional(),
    weightBands: weightBands.optional(),
    /** The cm³ that count as a kilogram. */
    dimFactor: z.int().min(1).max(1_000_000).default(5000),
    vatRate: vatFraction.optional(),
  })
  .refine(
    ({ flat, weightBands }) => flat === undefined || weightBands === undefined,
    'Expected flat or weightBands, not both',
  )
  .prefault({});

const extraCharge = z
  .strictObject({
    code: identifier,
    name: text(LIMITS.nameLength).min(1),
    amount: priceAmount.optional(),
    /** Of the lines, after their discounts. */
    percentage: z.number(PERCENTAGE).min(0, PERCENTAGE).max(100, PERCENTAGE).optional(),
    vatRate: vatFraction.optional(),
  })
  .refine(
    ({ amount, percentage }) => (amount === undefined) !== (percentage === undefined),
    'Expected either amount or percentage',
  );

const extraCharges = z
  .array(extraCharge)
  .max(MAX_CHARGES)
  .refine(
    (charges) => new Set(charges.map(({ code }) => code)).size === charges.length,
    'Expected each charge to have a code of its own',
  )
  .default([]);

/** Keys at the top of the settings. */
export const pricingSettings = { pricing, shipping, extraCharges };
