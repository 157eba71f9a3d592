import { z } from 'zod';
import { isCurrency } from '../currencies.ts';
import { listingCondition, listingFacts, listingFormat } from '../events/listing-events.ts';
import {
  listingStatus,
  listingType,
  premiumLevel,
  premiumStatus,
} from '../events/listing-events.ts';
import { identifier, isoTime, lineQuantity, money, priceAmount, text, units } from '../values.ts';
import { contactDetails } from './contact-details.ts';
import { listingImage } from './media.ts';

const MAX_ATTRIBUTES = 50;
const MAX_ALTERNATIVES = 20;

const attributes = z
  .record(text(100).min(1), z.union([text(500), z.number(), z.boolean()]))
  .refine(
    (values) => Object.keys(values).length <= MAX_ATTRIBUTES,
    `Expected at most ${MAX_ATTRIBUTES} attributes`,
  );

const currencyLetters = z.string().refine(isCurrency, 'Expected an ISO 4217 code, as in EUR');

const terms = z.strictObject({
  title: text(200).regex(/\S/, 'Expected some text'),
  description: text(10_000),
  price: priceAmount.nullable(),
  currency: currencyLetters.describe("The shop's by default, and always unless it is classified."),
  categoryId: identifier.nullable(),
  subcategoryId: identifier.nullable(),
  locationId: identifier.nullable(),
  attributes,
  contact: contactDetails.nullable(),
  condition: listingCondition.nullable(),
  listingType,
  format: listingFormat.describe('It is classified by default, and cannot be changed.'),
  quantity: lineQuantity,
  acceptOffers: z.boolean(),
  expiresAt: isoTime,
  startingPrice: priceAmount.describe('Of an auction. Its price by default.'),
  bidIncrement: priceAmount.refine((amount) => amount > 0, 'Expected more than 0'),
  startsAt: isoTime,
  endsAt: isoTime,
});

export const listingChanges = terms.partial();
export type ListingChanges = z.infer<typeof listingChanges>;

export const newListing = listingChanges.extend({ title: terms.shape.title });
export type NewListing = z.infer<typeof newListing>;

export const listingReview = z.strictObject({
  decision: z.enum(['approve', 'deny']),
  reason: text(2000).optional().describe('For the seller to read.'),
});

export const listingSummary = z.object({
  id: z.string(),
  owner: z.string().describe('The seller.'),
  status: listingStatus,
  title: z.string(),
  price: money.nullable(),
  currency: z.string(),
  format: listingFormat,
  isPremium: z.boolean(),
  cover: listingImage.nullable(),
});
export type ListingSummary = z.infer<typeof listingSummary>;

export const listing = listingSummary.extend({
  ...listingFacts.pick({
    description: true,
    categoryId: true,
    subcategoryId: true,
    locationId: true,
    attributes: true,
    condition: true,
    listingType: true,
    quantity: true,
    acceptOffers: true,
  }).shape,
  contact: contactDetails.nullable().describe('Null unless the caller is signed in.'),
  reviewReason: z.string().nullable().describe('Null but for the seller and moderators.'),
  auction: z
    .object({
      startingPrice: money,
      bidIncrement: money,
      startsAt: isoTime,
      endsAt: isoTime,
      currentBid: money.nullable(),
      bidCount: units,
      leader: z.string().nullable().describe('Null but for the leader, the seller and moderators.'),
    })
    .nullable(),
  premium: z.object({ level: premiumLevel, until: isoTime }).nullable(),
  viewCount: units,
  favoriteCount: units,
  createdAt: isoTime,
  updatedAt: isoTime,
  expiresAt: isoTime.nullable().describe('Null for an auction, which has its own end.'),
});
export type ListingView = z.infer<typeof listing>;

function anyOf<Value extends z.ZodType>(
  value: Value,
): z.ZodOptional<z.ZodArray<z.ZodNullable<Value>>> {
  return z.array(value.nullable()).min(1).max(MAX_ALTERNATIVES).optional();
}

const phrase = text(200).min(1);

/** A listing must meet every filter, and in each any one value. Null stands for a missing one. */
export const listingFilters = z.object({
  title: anyOf(phrase),
  description: anyOf(phrase),
  attributes: anyOf(phrase),
  currency: anyOf(phrase),
  categoryId: anyOf(identifier),
  subcategoryId: anyOf(identifier),
  locationId: anyOf(identifier),
  condition: anyOf(listingCondition),
  listingType: anyOf(listingType),
  format: anyOf(listingFormat),
  status: anyOf(listingStatus),
  owner: anyOf(text(300).min(1)),
  price: anyOf(money),
  quantity: anyOf(units),
  acceptOffers: anyOf(z.boolean()),
  isPremium: anyOf(z.boolean()),
  expiresAt: anyOf(isoTime),
  minPrice: money.optional(),
  maxPrice: money.optional(),
  expiresFrom: isoTime.optional(),
  expiresTo: isoTime.optional(),
});
export type ListingFilters = z.infer<typeof listingFilters>;

export const premiumPlan = z.object({
  level: premiumLevel,
  price: money,
  currency: z.string(),
  durationSeconds: z.number(),
});

export const premiumPurchase = z.object({
  id: z.string(),
  listingId: z.string(),
  paymentId: z.string(),
  level: premiumLevel,
  status: premiumStatus,
  amount: money,
  currency: z.string(),
  payBy: isoTime,
});
export type PremiumPurchase = z.infer<typeof premiumPurchase>;
