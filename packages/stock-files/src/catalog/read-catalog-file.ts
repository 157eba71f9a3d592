import { CATALOG_FILE_LIMITS } from '@holdfast/contracts';
import type { CatalogFile, CatalogRow, ReadOptions } from '@holdfast/contracts';
import { mebibytes, quoteAll, StockFileError } from '../stock-file-error.ts';
import type { TableRow } from '../table/grid.ts';
import { readTable, type Table } from '../table/read-table.ts';
import { textOf, TOTAL } from '../values/cell-text.ts';
import { settleSpelling } from '../values/spelling.ts';
import { CATALOG_HEADINGS, catalogColumns, type CatalogColumns } from './catalog-columns.ts';
import { bareCells, CatalogRowReader, type CatalogSheet } from './catalog-row.ts';
import { WrittenPrices } from './written-prices.ts';

const NUMBERS = [
  'price',
  'vatRate',
  'maxPerCart',
  'weightGrams',
  'lengthMm',
  'widthMm',
  'heightMm',
] as const;

/** Reads a whole file of products' terms, or throws a StockFileError. Prices become minor units. */
export async function readCatalogFile(
  path: string,
  currency: string,
  options: ReadOptions = {},
): Promise<CatalogFile> {
  const headings = CATALOG_HEADINGS.concat(options.skuColumn ?? []);
  const table = await readTable(path, { ...options, headings });
  const sheet = await surveyed(table, currency);
  const { columns, spelling } = sheet;
  const warnings = [...table.warnings, ...spelling.warnings, ...unreadColumns(table, columns)];
  const rows: CatalogRow[] = [];
  for await (const page of table.rows()) {
    for (const row of page) {
      const product = textOf(row.cells[columns.product.index]);
      if (product === '' || TOTAL.test(product)) {
        warnings.push(`${table.place(row.line)} names no product, and was skipped.`);
      } else rows.push(new CatalogRowReader(sheet, row).read());
    }
  }
  if (rows.length === 0) throw new StockFileError('The file has no row that names a product.');
  // A workbook is compressed, so its size says little of what it holds.
  if (Buffer.byteLength(JSON.stringify(rows)) > CATALOG_FILE_LIMITS.bytes) {
    const limit = mebibytes(CATALOG_FILE_LIMITS.bytes);
    throw new StockFileError(`The file has more than ${limit} of values. Split it.`, 'tooLarge');
  }
  return { rows, warnings };
}

async function surveyed(table: Table, currency: string): Promise<CatalogSheet> {
  const columns = catalogColumns(table);
  const prices = new WrittenPrices(currency);
  if (columns.price) prices.checkHeading(columns.price);
  async function* rows(): AsyncIterable<TableRow[]> {
    let count = 0;
    for await (const page of table.rows()) {
      count += page.length;
      if (count > CATALOG_FILE_LIMITS.rows) throw tooManyRows();
      yield page.map(({ line, cells }) => ({ line, cells: bareCells({ columns, prices }, cells) }));
    }
  }
  const numbers = NUMBERS.flatMap((field) => columns[field] ?? []);
  const spelling = await settleSpelling({ ...table, rows }, { numbers });
  return { table, columns, prices, spelling };
}

function tooManyRows(): StockFileError {
  const limit = CATALOG_FILE_LIMITS.rows.toLocaleString('en');
  return new StockFileError(`The file has more than ${limit} rows. Split it.`, 'tooLarge');
}

function unreadColumns(table: Table, columns: CatalogColumns): string[] {
  const read = new Set(Object.values(columns));
  const unread = table.columns.filter((column) => !read.has(column)).map(({ heading }) => heading);
  if (unread.length === 0) return [];
  const hasMeasure = unread.some((heading) =>
    /weight|length|width|height|dimension/i.test(heading),
  );
  const advice = hasMeasure ? ' A measure needs its unit, as in Weight (kg) or Length (cm).' : '';
  return [`These columns were not read: ${quoteAll(unread)}.${advice}`];
}
