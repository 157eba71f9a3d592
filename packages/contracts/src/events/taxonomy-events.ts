import { z } from 'zod';
import { categoryFields } from '../api/category.ts';
import { locationFields } from '../api/location.ts';

const ofCategory = z.object({ categoryId: z.string() });
const ofLocation = z.object({ locationId: z.string() });
/** The id of a category or a location. */
const ofPlace = z.object({ placeId: z.string() });

/** Logged by marketplace. A record that is saved, new or changed, is carried whole. */
export const taxonomyEvents = {
  CATEGORY_SAVED: ofCategory.extend({ ...categoryFields.shape, sortOrder: z.int() }),
  CATEGORY_DELETED: ofCategory,
  LOCATION_SAVED: ofLocation.extend(locationFields.shape),
  LOCATION_DELETED: ofLocation,
  LISTING_PLACED: ofPlace,
  LISTING_UNPLACED: ofPlace,
};
