import { LIMITS, storable, type StockRow } from '@holdfast/contracts';
import { option, quote } from '../stock-file-error.ts';
import type { Column } from '../table/columns.ts';
import type { Cell, TableRow } from '../table/grid.ts';
import type { Table } from '../table/read-table.ts';
import { ROUNDED_NUMBER, textOf, TOTAL, UNREADABLE } from '../values/cell-text.ts';
import type { Spelling } from '../values/spelling.ts';
import type { Layout } from './layout.ts';
import { isAskedFor } from './locations.ts';

const KEPT = 'The batch keeps its last count';
const NOT_STOCKED = /^(not stocked|out of stock|sold out)$/i;
const BROKEN_TEXT = /[\0\uFFFD\p{Surrogate}]/u;

export type Warn = (problem: string) => void;
type Ids = Pick<StockRow, 'sku' | 'itemId' | 'batchId'>;

export interface StockTable {
  table: Table;
  layout: Layout;
}

export interface StockSheet extends StockTable {
  spelling: Spelling;
}

export function cellAt({ cells }: TableRow, column: Column | undefined): Cell | undefined {
  return column && cells[column.index];
}

export function textAt(row: TableRow, column: Column | undefined): string {
  return textOf(cellAt(row, column));
}

/** Equal for rows that count the same batch. */
export function batchKey({ sku, itemId, batchId }: Ids): string {
  return `${sku ?? itemId ?? ''}\0${batchId ?? ''}`;
}

/** Null for a row that is left out. */
export function readStockRow(sheet: StockSheet, row: TableRow, warn: Warn): StockRow | null {
  const { table, layout, spelling } = sheet;
  const ids = readIds(sheet, row, warn);
  if (ids === null) return null;
  const label = (column: Column | undefined): string | null =>
    storable(textAt(row, column), LIMITS.nameLength) || null;
  const expiresAtMs = spelling.timeMs(cellAt(row, layout.expiry));
  let quantity: number | null = null;
  if (table.delimiter && row.cells.slice(table.width).some((cell) => textOf(cell) !== '')) {
    const advice = `put quotes around a value that holds ${quote(table.delimiter)}`;
    warn(`has more cells than the header; ${advice}. ${KEPT}`);
  } else if (expiresAtMs === UNREADABLE) {
    // Taking it as undated could put expired units on sale.
    const written = quote(textAt(row, layout.expiry));
    warn(`expires at ${written}; expected a date such as 2027-04-30. ${KEPT}`);
  } else quantity = readQuantity(sheet, row, warn);
  return {
    sku: ids.sku,
    itemId: ids.itemId,
    name: label(layout.name),
    category: label(layout.category),
    batchId: ids.batchId,
    quantity,
    expiresAtMs: expiresAtMs === UNREADABLE ? null : expiresAtMs,
  };
}

export function readIds({ table, layout }: StockTable, row: TableRow, warn: Warn): Ids | null {
  if (layout.location && !isAskedFor(textAt(row, layout.location), table.options.location)) {
    return null;
  }
  const sku = textAt(row, layout.sku) || variantName(layout, row) || null;
  const itemId = textAt(row, layout.itemId) || null;
  const batchId = textAt(row, layout.batch) || null;
  const [skuCell, idCell] = [cellAt(row, layout.sku), cellAt(row, layout.itemId)];
  const naming = [skuCell, cellAt(row, layout.variant[0]), idCell].find((cell) => textOf(cell));
  let problem =
    faultOf('SKU', sku, skuCell) ??
    faultOf('id', itemId, idCell) ??
    faultOf('batch', batchId, cellAt(row, layout.batch));
  if (sku === null && itemId === null) problem = 'it has no SKU';
  if (typeof naming === 'string' && TOTAL.test(naming.trim())) problem = 'it is a total';
  if (typeof naming === 'object') problem = 'its SKU has become a date; format the column as text';
  if (problem === undefined) return { sku, itemId, batchId };
  warn(`is left out: ${problem}`);
  return null;
}

function variantName({ variant }: Layout, row: TableRow): string {
  const parts = variant.map((column) => textAt(row, column));
  if (!parts[0]) return '';
  return parts.filter((part) => part !== '' && part !== 'Default Title').join(':');
}

/** An id is never mended, since a mended one would name something else. */
function faultOf(what: string, id: string | null, cell: Cell | undefined): string | undefined {
  if (id === null) return undefined;
  if (id.length > LIMITS.idLength) return `its ${what} has more than ${LIMITS.idLength} characters`;
  if (BROKEN_TEXT.test(id)) return `its ${what} is not valid text; check ${option('encoding')}`;
  const isRounded =
    typeof cell === 'number' ? cell >= 1e15 : typeof cell === 'string' && ROUNDED_NUMBER.test(cell);
  return isRounded ? `its ${what} ${quote(id)} has lost digits; format it as text` : undefined;
}

function readQuantity({ layout, spelling }: StockSheet, row: TableRow, warn: Warn): number | null {
  if (layout.status && textAt(row, layout.status) === '0') {
    warn('has the status 0, not for sale, and counts as 0');
    return 0;
  }
  const filled = layout.quantities.filter((column) => textAt(row, column) !== '');
  if (filled.length === 0) {
    warn(`has no quantity. ${KEPT}`);
    return null;
  }
  let sum = 0;
  for (const column of layout.addsUp ? filled : filled.slice(0, 1)) {
    const text = textAt(row, column);
    const number = NOT_STOCKED.test(text) ? 0 : spelling.number(cellAt(row, column));
    if (typeof number !== 'number' || sum + number > LIMITS.unitsInBatch) {
      const expected = `expected a number up to ${LIMITS.unitsInBatch}`;
      warn(`has the quantity ${quote(text)}; ${expected}. ${KEPT}`);
      return null;
    }
    const whole = Math.max(0, Math.floor(number));
    if (whole !== number || NOT_STOCKED.test(text)) {
      warn(`has the quantity ${quote(text)}, which counts as ${whole}`);
    }
    sum += whole;
  }
  return sum;
}
