import { z } from 'zod';
import { identifier, LIMITS, text } from '../values.ts';

export const TAXONOMY_LIMITS = {
  categories: 2_000,
  locations: 10_000,
  levels: 3,
  attributes: 30,
  options: 100,
  inBulk: 1_000,
  filterValues: 50,
} as const;

export const label = text(100).trim().min(1);

/** A record passes if it matches any one. Null, also as a word, matches a missing value. */
export const filterValues = z
  .preprocess(
    (value) => (Array.isArray(value) ? (value as unknown[]) : [value]),
    z.array(text(LIMITS.idLength).min(1).nullable()).min(1).max(TAXONOMY_LIMITS.filterValues),
  )
  .optional();

export type TaxonomyFilter = Partial<Record<string, (string | null)[] | undefined>>;

/** A write never reaches every record by accident. */
export function narrowing<Filter extends z.ZodType<TaxonomyFilter>>(filter: Filter): Filter {
  return filter.refine(
    (fields) => Object.keys(fields).length > 0,
    'Expected at least one field to filter by',
  );
}

export function inBulk<Item extends z.ZodType>(item: Item): z.ZodArray<Item> {
  return z.array(item).min(1).max(TAXONOMY_LIMITS.inBulk);
}

export const bulkIds = inBulk(identifier);

export const deletedIds = z.object({ ids: z.array(z.string()), count: z.int() });
