import { FILE_LIMITS } from '@holdfast/contracts';
import { mebibytes, StockFileError } from '../stock-file-error.ts';
import type { Cell, TableRow } from '../table/grid.ts';
import { serialToMs } from '../values/dates.ts';
import { scanPart, type Archive, type XmlReader } from './archive.ts';
import type { NumberFormat } from './number-formats.ts';

const DAYS_FROM_1900_TO_1904 = 1462;

export interface SheetContext {
  texts: string[];
  formats: NumberFormat[];
  countsFrom1904: boolean;
}

export function sheetRows(
  archive: Archive,
  part: string,
  context: SheetContext,
): AsyncIterable<TableRow[]> {
  const rows: TableRow[] = [];
  let row: TableRow = { line: 0, cells: [] };
  let cell: Record<string, string | undefined> = {};
  let [column, value, isInValue, isPhonetic, rowLength] = [-1, '', false, false, 0];
  const reader: XmlReader = {
    open(tag, attributes) {
      if (tag === 'row') {
        row = { line: Number(attributes.r) || row.line + 1, cells: [] };
        [column, rowLength] = [-1, 0];
      } else if (tag === 'c') {
        column = attributes.r === undefined ? column + 1 : columnOf(attributes.r);
        [cell, value] = [attributes, ''];
      } else if (tag === 'rPh') isPhonetic = true;
      isInValue = (tag === 'v' || tag === 't') && !isPhonetic;
    },
    text(piece) {
      if (!isInValue) return;
      value += piece;
      rowLength += piece.length;
      if (rowLength <= FILE_LIMITS.rowBytes) return;
      const limit = mebibytes(FILE_LIMITS.rowBytes);
      throw new StockFileError(`Line ${row.line} is longer than ${limit}.`);
    },
    close(tag) {
      isInValue = false;
      if (tag === 'rPh') isPhonetic = false;
      else if (tag === 'row') rows.push(row);
      else if (tag === 'c' && value !== '' && column <= FILE_LIMITS.columns) {
        row.cells[column] = cellOf(value, cell, context);
      }
    },
  };
  return scanPart(archive, part, reader, rows);
}

/** A workbook writes the characters that XML cannot hold as `_x000D_`. */
export function unescaped(text: string): string {
  return text.replace(/_x([0-9A-F]{4})_/g, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

function columnOf(reference: string): number {
  let number = 0;
  for (let index = 0; reference.charCodeAt(index) >= 65; index += 1) {
    number = number * 26 + reference.charCodeAt(index) - 64;
  }
  return number - 1;
}

/** A formula gives the value that was saved with it. */
function cellOf(
  value: string,
  { t: type = 'n', s: style = '0' }: Record<string, string | undefined>,
  { texts, formats, countsFrom1904 }: SheetContext,
): Cell | undefined {
  if (type === 's') return texts[Number(value)];
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  const exact = Number(value);
  if (type !== 'n' || !Number.isFinite(exact)) return unescaped(value);
  const format = formats[Number(style)];
  if (format === 'date') {
    const date = new Date(serialToMs(exact + (countsFrom1904 ? DAYS_FROM_1900_TO_1904 : 0)));
    return Number.isNaN(date.getTime()) ? value : date;
  }
  if (format && /^\d+$/.test(value)) return value.padStart(format.digits, '0');
  // A spreadsheet shows 15 digits, so what it shows as 3 must not be rounded down to 2.
  return Number.isInteger(exact) ? exact : Number(exact.toPrecision(15));
}
