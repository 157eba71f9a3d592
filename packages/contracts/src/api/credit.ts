import { z } from 'zod';
import { ledgerEntry } from '../events/settlement-events.ts';
import { isoTime, money, text } from '../values.ts';
import { pageOf } from './paging.ts';

/** The most that one adjustment moves, one cart spends, or one order earns in points. */
export const MAX_LEDGER_AMOUNT = 1_000_000_000_000;

export const amountToSpend = z.int().min(0).max(MAX_LEDGER_AMOUNT);

export const ledgerAdjustment = z.strictObject({
  /** Negative to take away. */
  amount: z
    .int()
    .min(-MAX_LEDGER_AMOUNT)
    .max(MAX_LEDGER_AMOUNT)
    .refine((amount) => amount !== 0, 'Must not be 0'),
  reason: text(200).regex(/\S/, 'Must not be blank'),
});

export const ledgerLine = z.object({
  id: z.string(),
  at: isoTime,
  ...ledgerEntry.omit({ entryId: true }).shape,
});
export type LedgerLine = z.infer<typeof ledgerLine>;

/** A balance, and a page of the entries behind it, newest first. */
export const storeCredit = pageOf(ledgerLine).extend({ balance: money, currency: z.string() });
export type StoreCreditView = z.infer<typeof storeCredit>;
