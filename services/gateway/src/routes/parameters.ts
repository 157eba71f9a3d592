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

export const pageQuery = z.strictObject({
  limit: inDigits(pageRequest.shape.limit).default(DEFAULT_PAGE_SIZE),
  cursor: pageRequest.shape.cursor,
});
