import type { ReadOptions, StockRow } from '@holdfast/contracts';
import { quote } from '../stock-file-error.ts';
import type { TableRow } from '../table/grid.ts';
import { readTable } from '../table/read-table.ts';
import { knownHeadings, layoutOf } from './layout.ts';
import { mergeRepeats, repeatProblem, type Repeat } from './repeats.ts';
import type { StockFilePage } from './stock-page.ts';
import { batchKey, readStockRow, textAt, type StockSheet, type Warn } from './stock-row.ts';
import { surveyStock } from './survey.ts';

const PAGE_ROWS = 1_000;
const MAX_ROW_WARNINGS = 1_000;

/**
 * Gives a file's rows in its order, in one page or more. Whatever refuses the file is thrown, as a
 * StockFileError, before the first page. The file is read several times and must not change.
 */
export async function* readStockFile(
  path: string,
  options: ReadOptions = {},
): AsyncIterable<StockFilePage> {
  const table = await readTable(path, { ...options, headings: knownHeadings(options) });
  const layout = layoutOf(table);
  const survey = await surveyStock({ table, layout });
  const sheet: StockSheet = { table, layout, spelling: survey.spelling };
  const repeats = await mergeRepeats(sheet, survey);

  const rows: StockRow[] = [];
  const warnings = [...survey.warnings];
  const page = (): StockFilePage => ({
    rows: rows.splice(0),
    warnings: warnings.splice(0),
    hasBatchColumn: layout.batch !== undefined,
    hasExpiryColumn: layout.expiry !== undefined,
  });
  let problems = 0;
  for await (const written of table.rows()) {
    for (const row of written) {
      const read = readOnce(sheet, repeats, row, (problem) => {
        problems += 1;
        if (problems <= MAX_ROW_WARNINGS) warnings.push(`${nameOf(sheet, row)} ${problem}.`);
      });
      if (read === null) continue;
      if (rows.length === PAGE_ROWS) yield page();
      rows.push(read);
    }
  }
  if (problems > MAX_ROW_WARNINGS) {
    warnings.push(`${problems - MAX_ROW_WARNINGS} more warnings are not shown.`);
  }
  yield page();
}

/** A batch on several rows is given at the first of them. */
function readOnce(
  sheet: StockSheet,
  repeats: Map<string, Repeat>,
  row: TableRow,
  warn: Warn,
): StockRow | null {
  const read = readStockRow(sheet, row, warn);
  const repeat = read && repeats.get(batchKey(read));
  if (!repeat) return read;
  const { firstLine, quantity, expiresAtMs } = repeat;
  if (row.line === firstLine) return { ...read, quantity, expiresAtMs };
  const problem = repeatProblem(sheet, repeat, textAt(row, sheet.layout.location));
  if (problem !== null) warn(problem);
  return null;
}

function nameOf({ table, layout }: StockSheet, row: TableRow): string {
  const name = [layout.sku, layout.itemId, layout.name]
    .map((column) => textAt(row, column))
    .find((text) => text !== '');
  return name === undefined ? table.place(row.line) : `${table.place(row.line)} (${quote(name)})`;
}
