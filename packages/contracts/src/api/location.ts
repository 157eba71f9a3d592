import { z } from 'zod';
import { isoTime, text } from '../values.ts';
import { filterValues, label } from './taxonomy.ts';

export const locationFields = z.strictObject({
  country: label,
  city: label,
  district: label.nullable(),
  postalCode: text(20).trim().min(1).nullable(),
  latitude: z.number().min(-90).max(90).nullable(),
  longitude: z.number().min(-180).max(180).nullable(),
});
export type LocationFields = z.infer<typeof locationFields>;

export const locationChanges = locationFields.partial();
export const newLocation = locationChanges.required({ country: true, city: true });
export type LocationChanges = z.infer<typeof locationChanges>;
export type NewLocation = z.infer<typeof newLocation>;

export const locationFilter = z.strictObject({
  country: filterValues,
  city: filterValues,
  district: filterValues,
  postalCode: filterValues,
});

export const shopLocation = z.object({
  id: z.string(),
  ...locationFields.shape,
  createdAt: isoTime,
  updatedAt: isoTime,
});
export type ShopLocation = z.infer<typeof shopLocation>;

export const countryBranch = z.object({
  country: z.string(),
  cities: z.array(z.object({ city: z.string(), districts: z.array(shopLocation) })),
});
