import { z } from 'zod';

/** Drops the fields that the server sets, so that a client may send back what it has read. */
export function ignoring<Body>(fields: readonly string[], body: z.ZodType<Body>): z.ZodType<Body> {
  return z.preprocess(
    (value) =>
      typeof value === 'object' && value !== null && !Array.isArray(value)
        ? Object.fromEntries(Object.entries(value).filter(([field]) => !fields.includes(field)))
        : value,
    body,
  );
}
