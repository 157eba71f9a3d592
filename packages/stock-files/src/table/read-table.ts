import { FILE_LIMITS, type ReadOptions } from '@holdfast/contracts';
import { option, quote, StockFileError } from '../stock-file-error.ts';
import { textOf } from '../values/cell-text.ts';
import type { Column } from './columns.ts';
import { isBlank, type TableRow } from './grid.ts';
import { findHeader, type Header } from './header.ts';
import { openFile } from './open-file.ts';

export interface TableOptions extends ReadOptions {
  /** Names that the header may hold. The row with most of them is the header; else the widest. */
  headings?: readonly string[];
}

export interface Table {
  options: ReadOptions;
  /** Those with a heading. */
  columns: Column[];
  headerLine: number;
  /** The number of cells in the header, blank ones included. */
  width: number;
  delimiter: string | undefined;
  /** The code page that was assumed, if the file is not Unicode and no option names one. */
  guessedEncoding: string | undefined;
  warnings: string[];
  /** Where a row is, to begin a sentence: `Line 7`, or `Record 7` in JSON. */
  place(line: number): string;
  /** The rows under the header, without blank ones. Each call reads the file anew. */
  rows(): AsyncIterable<TableRow[]>;
}

/** Opens CSV, TSV, xlsx or JSON and finds its header. Nothing stays open between reads. */
export async function readTable(path: string, options: TableOptions = {}): Promise<Table> {
  const { grids, decoding } = await openFile(path, options);
  const header = await findHeader(grids, options.headings ?? [], options.sheet);
  const warnings: string[] = [];
  if (decoding?.guessedAt) {
    const { line, text } = decoding.guessedAt;
    warnings.push(
      `Line ${line} is not valid UTF-8. The file was read as ${decoding.encoding}, which gives ` +
        `${quote(text)}. If that is wrong, set ${option('encoding')}.`,
    );
  }
  return {
    options,
    columns: header.columns,
    headerLine: header.line,
    width: header.width,
    delimiter: header.grid.delimiter,
    guessedEncoding: decoding?.guessedAt && decoding.encoding,
    warnings,
    place: (line) => `${header.line === 0 ? 'Record' : 'Line'} ${line}`,
    rows: () => rowsUnder(header),
  };
}

async function* rowsUnder({ grid, line, columns }: Header): AsyncIterable<TableRow[]> {
  // Printed reports and joined files repeat their header.
  const isHeader = ({ cells }: TableRow): boolean =>
    columns.every(({ index, heading }) => textOf(cells[index]) === heading);
  let count = 0;
  for await (const all of grid.rows()) {
    const rows = all.filter((row) => row.line > line && !isBlank(row) && !isHeader(row));
    count += rows.length;
    if (count > FILE_LIMITS.rows) {
      const limit = FILE_LIMITS.rows.toLocaleString('en');
      throw new StockFileError(`The file has more than ${limit} rows. Split it.`, 'tooLarge');
    }
    if (rows.length > 0) yield rows;
  }
}
