import { FILE_LIMITS } from '@holdfast/contracts';
import { option, quote, quoteAll, StockFileError } from '../stock-file-error.ts';
import { textOf } from '../values/cell-text.ts';
import { headingKeys, nameKey, type Column } from './columns.ts';
import { isBlank, type Grid } from './grid.ts';

const ROWS_SEARCHED = 50;

export interface Header {
  grid: Grid;
  line: number;
  columns: Column[];
  width: number;
  /** How many of its headings are known ones. */
  known: number;
}

/** Finds the sheet, the delimiter and the row at which most of the known headings show. */
export async function findHeader(
  grids: Grid[],
  headings: readonly string[],
  sheet: string | undefined,
): Promise<Header> {
  const keys = new Set(headings.map(nameKey));
  const headers: Header[] = [];
  let failure: StockFileError | undefined;
  for (const grid of chosenSheets(grids, sheet)) {
    try {
      for await (const header of candidatesOf(grid, keys)) headers.push(header);
    } catch (error) {
      // Text that is split at the wrong delimiter can fail to parse.
      if (!(error instanceof StockFileError) || grid.delimiter === undefined) throw error;
      failure ??= error;
    }
  }
  const [best] = headers.toSorted(
    (a, b) => b.known - a.known || (a.known > 1 ? 0 : b.columns.length - a.columns.length),
  );
  if (best === undefined) throw failure ?? new StockFileError('The file has no rows.');
  const rivals = headers.filter(({ known }) => known > 1).map(({ grid }) => grid.sheet ?? '');
  const sheets = [...new Set(rivals)];
  if (sheets.length > 1) {
    const advice = `Choose one with ${option('sheet')}.`;
    throw new StockFileError(`The sheets ${quoteAll(sheets)} all fit. ${advice}`, 'ambiguous');
  }
  return best;
}

function chosenSheets(grids: Grid[], asked: string | undefined): Grid[] {
  const names = grids.flatMap(({ sheet }) => sheet ?? []);
  if (asked === undefined || names.length === 0) return grids.filter(({ hidden }) => !hidden);
  const chosen =
    grids.find(({ sheet }) => sheet?.trim().toLowerCase() === asked.trim().toLowerCase()) ??
    grids[Number(asked) - 1];
  if (chosen) return [chosen];
  const advice = `Set ${option('sheet')} to one of ${quoteAll(names)}.`;
  throw new StockFileError(`There is no sheet ${quote(asked)}. ${advice}`);
}

/** Each of the first rows that is likelier to be the header than all the rows above it. */
async function* candidatesOf(grid: Grid, keys: Set<string>): AsyncIterable<Header> {
  let [searched, mostKnown, widest] = [0, -1, 0];
  for await (const rows of grid.rows()) {
    for (const { line, cells } of rows.filter((row) => !isBlank(row))) {
      const columns = Array.from(cells, (cell, index) => ({ index, heading: textOf(cell) })).filter(
        ({ heading }) => heading !== '',
      );
      if (columns.length > FILE_LIMITS.columns) {
        throw new StockFileError(`Line ${line} has more than ${FILE_LIMITS.columns} columns.`);
      }
      const known = new Set(
        columns.flatMap(({ heading }) => headingKeys(heading).find((key) => keys.has(key)) ?? []),
      ).size;
      if (known > mostKnown || (known === mostKnown && columns.length > widest)) {
        [mostKnown, widest] = [known, columns.length];
        yield { grid, line, columns, width: cells.length, known };
      }
      searched += 1;
      // The keys of JSON records are their header.
      if (searched === ROWS_SEARCHED || line === 0) return;
    }
  }
}
