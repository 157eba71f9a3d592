import { findColumn, readTable, settleSpelling, textOf } from '@holdfast/stock-files';
import type { Column, ReadOptions, Spelling, Table } from '@holdfast/stock-files';

/** The likeliest first. Shopify calls an order's number `Name`. */
const HEADINGS = {
  order: ['InvoiceNo', 'Invoice', 'Order ID', 'Order Number', 'Order', 'amazon-order-id', 'Name'],
  sku: ['StockCode', 'SKU', 'Lineitem sku', 'Product ID'],
  quantity: ['Quantity', 'Qty', 'Lineitem quantity', 'quantity-purchased'],
  date: ['InvoiceDate', 'Order Date', 'Created at', 'purchase-date', 'Date', 'Timestamp'],
  name: ['Description', 'Lineitem name', 'Product Name'],
};

export interface HistoryOptions extends ReadOptions {
  /** Whether every order needs a date. Otherwise no date is read. */
  dated?: boolean;
}

export interface OrderRow {
  line: number;
  orderId: string;
  /** In a book of invoices, those that start with C are credit notes. */
  isCancellation: boolean;
  sku: string;
  name: string;
  /** NaN if it is blank or unreadable. */
  quantity: number;
  writtenQuantity: string;
  /** Null if dates are not read, and NaN if it is blank or unreadable. */
  atMs: number | null;
  writtenDate: string;
}

export async function* orderRows(
  path: string,
  { dated = false, ...options }: HistoryOptions,
  warn: (warning: string) => void,
): AsyncGenerator<OrderRow[]> {
  const table = await readTable(path, { ...options, headings: Object.values(HEADINGS).flat() });
  const order = required(table, 'order');
  const [sku, quantity] = [required(table, 'sku'), required(table, 'quantity')];
  const date = dated ? required(table, 'date') : undefined;
  const name = findColumn(table.columns, HEADINGS.name);
  const spelling = await settleSpelling(table, { numbers: [quantity], dates: date ? [date] : [] });
  [...table.warnings, ...spelling.warnings].forEach(warn);
  const hasInvoices = /^\W*invoice/i.test(order.heading);
  for await (const page of table.rows()) {
    yield page.map(({ line, cells }) => ({
      line,
      orderId: textOf(cells[order.index]),
      isCancellation: hasInvoices && /^C\d/.test(textOf(cells[order.index])),
      sku: textOf(cells[sku.index]),
      name: name ? textOf(cells[name.index]) : '',
      quantity: orNaN(spelling.number(cells[quantity.index])),
      writtenQuantity: textOf(cells[quantity.index]),
      atMs: date ? orNaN(spelling.timeMs(cells[date.index])) : null,
      writtenDate: date ? textOf(cells[date.index]) : '',
    }));
  }
}

function required({ columns }: Table, field: keyof typeof HEADINGS): Column {
  const column = findColumn(columns, HEADINGS[field]);
  if (column) return column;
  const expected = `Expected one of the headings ${HEADINGS[field].join(', ')}.`;
  throw new Error(`It has no ${field === 'sku' ? 'SKU' : field} column. ${expected}`);
}

function orNaN(value: ReturnType<Spelling['number']>): number {
  return typeof value === 'number' ? value : NaN;
}
