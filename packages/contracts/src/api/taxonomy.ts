import { z } from 'zod';
import { LIMITS, text } from '../values.ts';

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
