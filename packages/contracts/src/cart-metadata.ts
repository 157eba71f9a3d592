import { z } from 'zod';
import { text } from './values.ts';

const MAX_KEYS = 50;

/** The shop's own facts about a cart or an order. Holdfast only keeps them. */
export const metadata = z
  .record(
    text(40).min(1),
    z.union([text(500), z.number(), z.boolean()], {
      error: 'Expected a text of at most 500 characters, a number, true or false',
    }),
  )
  .refine((all) => Object.keys(all).length <= MAX_KEYS, `Expected at most ${MAX_KEYS} keys`);
