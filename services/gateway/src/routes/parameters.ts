import { identifier, pageRequest } from '@holdfast/contracts';
import { z } from 'zod';

const DEFAULT_PAGE_SIZE = 100;

export const idParam = z.object({ id: identifier });

export const productIdParam = z.object({ productId: identifier });

/** A whole number in a query, where everything arrives as text. */
export function inDigits(schema: z.ZodType<number>): z.ZodType<number> {
  return z.preprocess(
    (value) => (typeof value === 'string' && /^-?\d+$/.test(value) ? Number(value) : value),
    schema,
  );
}

/** A parameter that may be repeated, and so arrives as text or as a list. */
export function oneOrMany(list: z.ZodType<string[]>): z.ZodType<string[]> {
  return z.preprocess((value) => (typeof value === 'string' ? [value] : value), list);
}

export const pageQuery = z.strictObject({
  limit: inDigits(pageRequest.shape.limit).default(DEFAULT_PAGE_SIZE),
  cursor: pageRequest.shape.cursor,
});
