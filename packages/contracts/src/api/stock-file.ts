import { z } from 'zod';
import { text } from '../values.ts';

export const FILE_LIMITS = {
  bytes: 100 * 1024 * 1024,
  /** All the parts of an xlsx file that are read, once unzipped. */
  inflatedBytes: 512 * 1024 * 1024,
  /** The distinct texts of an xlsx file, which must be kept in memory. */
  sharedTextBytes: 64 * 1024 * 1024,
  rows: 1_000_000,
  rowBytes: 1024 * 1024,
  columns: 2_000,
} as const;

/** As a `location`, adds up all the locations of a file. */
export const EVERY_LOCATION = 'all';

const name = text(200).min(1);

/** Settles what a file leaves ambiguous. Each is text, to serve as a flag, parameter or setting. */
export const readOptions = z
  .strictObject({
    dateOrder: z.enum(['dmy', 'mdy', 'ymd']).describe('the order of day, month and year'),
    decimal: z.enum(['point', 'comma']).describe('the decimal mark: 1.5 or 1,5'),
    encoding: name.describe('the code page, such as windows-1250 or shift_jis'),
    delimiter: z
      .string()
      .regex(/^(tab|[^"\r\n\0])$/, 'Must be one character, or "tab"')
      .describe('the character between cells, or "tab"'),
    sheet: name.describe("a workbook's sheet, by name or number"),
    skuColumn: name.describe('the heading of the SKUs'),
    quantityColumn: name.describe('the heading of the quantities'),
    batchColumn: name.describe('the heading of the lot numbers'),
    expiryColumn: name.describe('the heading of the expiry dates'),
    location: name.describe(`the location to read, or "${EVERY_LOCATION}" to add them up`),
    repeats: z.enum(['sum', 'lowest']).describe('how rows for the same SKU and batch count'),
  })
  .partial();

export type ReadOptions = z.infer<typeof readOptions>;
