import { listing, listingChanges, listingFilters } from '@holdfast/contracts';
import { z } from 'zod';
import { ignoring } from './ignoring.ts';
import { pageQuery } from './parameters.ts';

/** What a listing shows but no request sets, and other names for the same. */
const SERVER_OWNED = [
  ...Object.keys(listing.shape).filter((field) => !(field in listingChanges.shape)),
  ...['ownerId', 'sellerId', 'userId', 'currentBid', 'bidCount', 'leader'],
  ...['premiumLevel', 'premiumUntil', 'paymentStatus', 'paymentId', 'amount'],
];

export function ignoringServerOwned<Body>(body: z.ZodType<Body>): z.ZodType<Body> {
  return ignoring(SERVER_OWNED, body);
}

type Read = (written: unknown) => unknown;

const asText: Read = (written) => written;
const asNumber: Read = (written) =>
  typeof written === 'string' && /^\d+$/.test(written) ? Number(written) : written;
const asBoolean: Read = (written) =>
  written === 'true' || written === 'false' ? written === 'true' : written;

/** A filter that may be repeated, and in which `null` stands for a missing value. */
function repeated<Filter extends z.ZodType>(
  filter: z.ZodOptional<Filter>,
  read = asText,
): z.ZodOptional<z.ZodType<z.output<Filter>>> {
  const values: Read = (written) =>
    [written].flat().map((value) => (value === 'null' ? null : read(value)));
  return z.preprocess(values, filter.unwrap()).optional();
}

const { shape } = listingFilters;

export const listingQuery = pageQuery.extend({
  title: repeated(shape.title),
  description: repeated(shape.description),
  attributes: repeated(shape.attributes).describe('Part of `name:value`.'),
  currency: repeated(shape.currency),
  categoryId: repeated(shape.categoryId),
  subcategoryId: repeated(shape.subcategoryId),
  locationId: repeated(shape.locationId),
  condition: repeated(shape.condition),
  listingType: repeated(shape.listingType),
  format: repeated(shape.format),
  status: repeated(shape.status).describe("Only moderators find others' that are not active."),
  owner: repeated(shape.owner).describe("A listing's `owner`, or `me`."),
  price: repeated(shape.price, asNumber),
  quantity: repeated(shape.quantity, asNumber),
  acceptOffers: repeated(shape.acceptOffers, asBoolean),
  isPremium: repeated(shape.isPremium, asBoolean),
  expiresAt: repeated(shape.expiresAt),
  minPrice: z.preprocess(asNumber, shape.minPrice.unwrap()).optional(),
  maxPrice: z.preprocess(asNumber, shape.maxPrice.unwrap()).optional(),
  expiresFrom: shape.expiresFrom,
  expiresTo: shape.expiresTo,
});
