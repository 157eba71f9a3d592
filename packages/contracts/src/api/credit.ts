import { z } from 'zod';
import { creditEntry } from '../events/shortage-events.ts';
import { isoTime, money } from '../values.ts';
import { pageOf } from './paging.ts';

const entry = z.object({
  id: z.string(),
  at: isoTime,
  ...creditEntry.omit({ entryId: true }).shape,
});

/** A balance, and a page of the entries behind it, newest first. */
export const storeCredit = pageOf(entry).extend({ balance: money, currency: z.string() });
export type StoreCreditView = z.infer<typeof storeCredit>;
