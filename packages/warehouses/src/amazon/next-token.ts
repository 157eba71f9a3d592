import { z } from 'zod';

const MAX_TOKEN_LENGTH = 8000;

/** On a list's last page it is absent or empty. */
export const nextToken = z
  .string()
  .max(MAX_TOKEN_LENGTH)
  .nullish()
  .transform((token) => (token === '' ? null : (token ?? null)));
