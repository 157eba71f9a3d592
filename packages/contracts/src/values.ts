import { z } from 'zod';

export const LIMITS = {
  jsonBytes: 1024 * 1024,
  lines: 2_000,
  unitsInLine: 1_000_000,
  unitsInBatch: 1_000_000_000,
  batchesInProduct: 1_000,
  idLength: 200,
  nameLength: 500,
  notesLength: 2_000,
  pageSize: 500,
  listedClaims: 100,
  listedHolders: 5_000,
  historyPoints: 500,
  competitors: 99,
  /** Times `unitsInLine`, it is still an exact integer. */
  price: 1_000_000_000,
  /** Of the lines of a cart or order. With VAT and every charge, it is still an exact integer. */
  orderValue: 10_000_000_000_000,
  weightGrams: 1_000_000_000,
  lengthMm: 100_000,
  urlLength: 2_000,
} as const;

/** Postgres can store neither NUL nor half of a surrogate pair. */
const UNSTORABLE = /[\0\p{Surrogate}]/u;

export function text(maxLength: number): z.ZodString {
  return z
    .string()
    .max(maxLength)
    .refine((value) => !UNSTORABLE.test(value), 'Must be valid Unicode without NUL characters');
}

/** Makes text from outside storable, where refusing it is no option. */
export function storable(value: string, maxLength: number): string {
  return value.slice(0, maxLength).replace(new RegExp(UNSTORABLE, 'gu'), '\uFFFD');
}

/** Ids and SKUs are exact text: never trimmed, folded or read as numbers. */
export const identifier = text(LIMITS.idLength).min(1);

export const lineQuantity = z.int().min(1).max(LIMITS.unitsInLine);

export const units = z.int().min(0);

/** In the currency's minor unit. */
export const money = z.int().min(0);

/** An amount that a shop sets, such as a price or a fee. */
export const priceAmount = z
  .int("Expected a whole number of the currency's minor unit, as in 1999 for 19.99")
  .pipe(money.max(LIMITS.price));

const RATE = 'Expected a fraction from 0 to 1, as in 0.2 for 20%';

export const vatFraction = z.number(RATE).min(0, RATE).max(1, RATE);

export const epochMs = z.int();

export const isoTime = z.iso.datetime({ offset: true });

const FIRST_ISO_MS = Date.parse('0000-01-01T00:00:00.000Z');
const LAST_ISO_MS = Date.parse('9999-12-31T23:59:59.999Z');

/** The format has four digits for the year, so a time beyond them shows as its first or last. */
export function toIsoTime(timeMs: number): string;
export function toIsoTime(timeMs: number | null): string | null;
export function toIsoTime(timeMs: number | null): string | null {
  if (timeMs === null) return null;
  return new Date(Math.min(Math.max(timeMs, FIRST_ISO_MS), LAST_ISO_MS)).toISOString();
}

/** Says what is wrong with each field, as `path: expectation`. */
export function describeIssues(error: z.ZodError): string {
  return error.issues
    .slice(0, 10)
    .map(({ path, message }) =>
      path.length > 0 ? `${z.core.toDotPath(path)}: ${message}` : message,
    )
    .join('; ');
}
