import { z } from 'zod';
import {
  category,
  categoryBranch,
  categoryChanges,
  categoryFilter,
  newCategory,
} from '../api/category.ts';
import {
  countryBranch,
  locationChanges,
  locationFilter,
  newLocation,
  shopLocation,
} from '../api/location.ts';
import { pageOf, pageRequest } from '../api/paging.ts';
import { bulkIds, deletedIds, inBulk, narrowing } from '../api/taxonomy.ts';
import { identifier } from '../values.ts';

/** One owner's commands take turns, so those of all admins go by one name. */
const byAdmin = z.object({ owner: z.literal('operator') });
const ofIds = z.object({ ids: bulkIds });
const someCategories = z.union([ofIds, z.object({ filter: narrowing(categoryFilter) })]);
const someLocations = z.union([ofIds, z.object({ filter: narrowing(locationFilter) })]);

/** Each is carried out whole or not at all. */
export const TAXONOMY_COMMANDS = {
  CREATE_CATEGORIES: {
    service: 'marketplace',
    input: byAdmin.extend({ items: inBulk(newCategory) }),
    output: z.array(category),
  },
  CHANGE_CATEGORIES: {
    service: 'marketplace',
    input: byAdmin.extend({
      edits: inBulk(z.object({ of: someCategories, changes: categoryChanges })),
    }),
    output: z.array(category),
  },
  DELETE_CATEGORIES: {
    service: 'marketplace',
    input: byAdmin.extend({ of: someCategories }),
    output: deletedIds,
  },
  CREATE_LOCATIONS: {
    service: 'marketplace',
    input: byAdmin.extend({ items: inBulk(newLocation) }),
    output: z.array(shopLocation),
  },
  CHANGE_LOCATIONS: {
    service: 'marketplace',
    input: byAdmin.extend({
      edits: inBulk(z.object({ of: someLocations, changes: locationChanges })),
    }),
    output: z.array(shopLocation),
  },
  DELETE_LOCATIONS: {
    service: 'marketplace',
    input: byAdmin.extend({ of: someLocations }),
    output: deletedIds,
  },
} as const;

export const TAXONOMY_QUERIES = {
  LIST_CATEGORIES: {
    service: 'marketplace',
    input: pageRequest.extend({ filter: categoryFilter }),
    output: pageOf(category),
  },
  /** An id wins over a slug. */
  GET_CATEGORY: {
    service: 'marketplace',
    input: z.object({ idOrSlug: identifier }),
    output: category,
  },
  GET_CATEGORY_TREE: {
    service: 'marketplace',
    input: z.object({}),
    output: z.array(categoryBranch),
  },
  LIST_LOCATIONS: {
    service: 'marketplace',
    input: pageRequest.extend({ filter: locationFilter }),
    output: pageOf(shopLocation),
  },
  GET_LOCATION: {
    service: 'marketplace',
    input: z.object({ locationId: identifier }),
    output: shopLocation,
  },
  GET_LOCATION_TREE: {
    service: 'marketplace',
    input: z.object({ filter: locationFilter }),
    output: z.array(countryBranch),
  },
} as const;
