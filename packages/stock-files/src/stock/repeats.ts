import { LIMITS, type StockRow } from '@holdfast/contracts';
import { option, quote, quoteAll, StockFileError } from '../stock-file-error.ts';
import { CHOOSE_LOCATION } from './locations.ts';
import { batchKey, readStockRow, textAt, type StockSheet } from './stock-row.ts';

/** The rows of one batch, taken together. */
export interface Repeat extends Pick<StockRow, 'quantity' | 'expiresAtMs'> {
  firstLine: number;
  location: string;
}

/**
 * Eight bytes for each row find the repeats without keeping every SKU. Batches that share a
 * fingerprint by chance cost a closer look, and are never merged.
 */
export function fingerprint(key: string): number {
  let hash = 0;
  for (let index = 0; index < key.length; index += 1) {
    hash = (hash * 131 + key.charCodeAt(index)) % 35_184_372_088_777;
  }
  return hash;
}

export function repeatedAmong(fingerprints: number[]): Set<number> {
  const sorted = Float64Array.from(fingerprints).sort();
  return new Set(sorted.filter((value, index) => value === sorted[index - 1]));
}

/** A warehouse lists a batch once for each bin; Shopify's variants that share a SKU share units. */
function ruleOf({ table, layout }: StockSheet): 'sum' | 'lowest' {
  return table.options.repeats ?? (layout.variant.length > 0 ? 'lowest' : 'sum');
}

export async function mergeRepeats(
  sheet: StockSheet,
  { repeated, locations }: { repeated: Set<number>; locations: string[] },
): Promise<Map<string, Repeat>> {
  const { table, layout } = sheet;
  const places = new Map<string, Repeat>();
  if (repeated.size === 0) return places;
  const within = ruleOf(sheet) === 'sum' ? add : Math.min;
  for await (const rows of table.rows()) {
    for (const row of rows) {
      const read = readStockRow(sheet, row, () => undefined);
      if (read === null || !repeated.has(fingerprint(batchKey(read)))) continue;
      const location = textAt(row, layout.location);
      const key = `${batchKey(read)}\0${location.toLowerCase()}`;
      const { quantity, expiresAtMs } = read;
      merge(places, key, { quantity, expiresAtMs, firstLine: row.line, location }, within);
    }
  }
  const batches = new Map<string, Repeat>();
  for (const [placeKey, repeat] of places) {
    const key = placeKey.split('\0', 2).join('\0');
    const first = batches.get(key);
    if (first && table.options.location === undefined) {
      throw new StockFileError(
        `${table.place(repeat.firstLine)} has ${quote(key.replace('\0', ' ').trim())} at ` +
          `${quote(repeat.location)}, and ${table.place(first.firstLine).toLowerCase()} has it ` +
          `at ${quote(first.location)}. The file covers ${quoteAll(locations)}. ${CHOOSE_LOCATION}`,
        'ambiguous',
      );
    }
    merge(batches, key, repeat, add);
    places.delete(placeKey);
  }
  return batches;
}

/** What to tell of a later row, unless adding it up is what was asked for. */
export function repeatProblem(sheet: StockSheet, repeat: Repeat, location: string): string | null {
  if (sheet.table.options.repeats !== undefined || location !== repeat.location) return null;
  const [done, other] = ruleOf(sheet) === 'sum' ? ['sum', 'lowest'] : ['lowest', 'sum'];
  const expiry = repeat.expiresAtMs === null ? '' : ', with the earliest expiry';
  return (
    `repeats ${sheet.table.place(repeat.firstLine).toLowerCase()}. The ${done} counts${expiry}; ` +
    `set ${option('repeats')} to ${other} if that is wrong`
  );
}

function add(a: number, b: number): number {
  return Math.min(a + b, LIMITS.unitsInBatch);
}

function merge(repeats: Map<string, Repeat>, key: string, next: Repeat, join: typeof add): void {
  const first = repeats.get(key);
  if (first === undefined) repeats.set(key, next);
  else {
    first.quantity = joined(first.quantity, next.quantity, join);
    first.expiresAtMs = joined(first.expiresAtMs, next.expiresAtMs, Math.min);
  }
}

function joined(a: number | null, b: number | null, join: typeof add): number | null {
  return a === null || b === null ? (a ?? b) : join(a, b);
}
