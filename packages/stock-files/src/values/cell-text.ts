import type { Cell } from '../table/grid.ts';

/** A value is there but makes no sense. A reader gives null for a blank cell. */
export const UNREADABLE = Symbol('unreadable');

const INVISIBLE = /[\s\0\u200B\u200E\u200F\u2060]/;
const FORMULA_START = /^[=+\-@＝＋－＠]/;
const TEXT_FORMULA = /^="([^"]*)"$/;
/** What a spreadsheet leaves of a long number such as a barcode. */
export const ROUNDED_NUMBER = /^\d([.,]\d+)?E\+\d+$/i;
export const TOTAL = /^((grand |sub-?)?totals?|sum|summe|gesamt|totaal|totale):?$/i;

/** A cell's text without padding, or exactly the text behind a spreadsheet's guard. */
export function textOf(cell: Cell | undefined): string {
  if (cell === undefined) return '';
  if (typeof cell === 'number') return String(cell);
  if (typeof cell !== 'string') return cell.toISOString().replace('T00:00:00.000Z', '');
  if (cell.startsWith("'") && needsGuard(cell)) return cell.slice(1);
  const text = trim(cell);
  return text.startsWith('=') ? (TEXT_FORMULA.exec(text)?.[1] ?? text) : text;
}

/** Text that no spreadsheet runs as a formula, and that `textOf` turns back into the same text. */
export function guarded(text: string): string {
  return needsGuard(text) ? `'${text}` : text;
}

/** Leading apostrophes do not count, so that text which looks guarded is guarded again. */
function needsGuard(text: string): boolean {
  const bare = text.replace(/^'+/, '');
  return (
    FORMULA_START.test(bare) ||
    trim(bare) !== bare ||
    ROUNDED_NUMBER.test(bare) ||
    TOTAL.test(bare) ||
    (bare !== text && /^\d+$/.test(bare))
  );
}

function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isInvisibleAt(text, start)) start += 1;
  while (end > start && isInvisibleAt(text, end - 1)) end -= 1;
  return text.slice(start, end);
}

function isInvisibleAt(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return (code <= 0x20 || code >= 0x7f) && INVISIBLE.test(text.charAt(index));
}
