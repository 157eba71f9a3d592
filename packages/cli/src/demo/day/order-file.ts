import { createReadStream } from 'node:fs';
import { identifier, LIMITS, storable, type RequestedLine } from '@holdfast/contracts';
import { CsvError, parse } from 'csv-parse/sync';

const MAX_FILE_MIB = 100;
const COLUMNS = ['InvoiceNo', 'StockCode', 'Quantity'];
const EXPECTED = `Expected a CSV file with the columns ${COLUMNS.join(', ')}.`;
const MAX_WARNINGS = 10;

export interface OrderFile {
  /** In the file's order. Each names a product at most once. */
  orders: RequestedLine[][];
  /** By product id. */
  names: Map<string, string>;
  rows: number;
  rowsLeftOut: { cancellations: number; writeOffs: number; unreadable: number };
  /** The first few unreadable rows. */
  warnings: string[];
}

export async function readOrderFile(path: string): Promise<OrderFile> {
  try {
    return parseOrderFile(await readBounded(path));
  } catch (cause) {
    throw new Error(`Cannot sell the orders in ${path}: ${explain(cause)}`, { cause });
  }
}

/** A row is an order's line, and `InvoiceNo` groups the rows. */
export function parseOrderFile(csv: Buffer | string): OrderFile {
  const [header = [], ...rows] = parse(csv, {
    bom: true,
    delimiter: ',',
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
  });
  const headings = header.map((heading) => heading.trim().toLowerCase());
  const indexOf = (column: string): number => headings.indexOf(column.toLowerCase());
  const missing = COLUMNS.filter((column) => indexOf(column) === -1);
  if (missing.length > 0)
    throw new Error(`its first line lacks ${missing.join(', ')}. ${EXPECTED}`);

  const indexes = [...COLUMNS, 'Description'].map(indexOf);
  const tally = new Tally();
  rows.forEach((row, index) => {
    if (row.every((cell) => cell.trim() === '')) return;
    const cells = indexes.map((column) => row[column] ?? '');
    tally.add(index + 2, cells);
  });
  const file = tally.file();
  if (file.orders.length > 0) return file;
  const [example = 'An order needs a row with a quantity above 0.'] = file.warnings;
  throw new Error(`it has no order in its ${file.rows} rows. ${example}`);
}

class Tally {
  private readonly invoices = new Map<string, Map<string, number>>();
  private readonly found: Omit<OrderFile, 'orders'> = {
    names: new Map(),
    rows: 0,
    rowsLeftOut: { cancellations: 0, writeOffs: 0, unreadable: 0 },
    warnings: [],
  };

  add(rowNumber: number, [invoice = '', productId = '', written = '', name = '']: string[]): void {
    const { names, rowsLeftOut, warnings } = this.found;
    const lines = this.invoices.get(invoice) ?? new Map<string, number>();
    const quantity = /^\s*-?\d+(\.0*)?\s*$/.test(written) ? Number(written) : NaN;
    const total = (lines.get(productId) ?? 0) + quantity;
    const problem = problemWith(invoice, productId, written, total);
    this.found.rows += 1;
    // A cancellation does not say which order it takes back, and most are of earlier days.
    if (invoice.startsWith('C')) rowsLeftOut.cancellations += 1;
    else if (quantity <= 0) rowsLeftOut.writeOffs += 1;
    else if (problem !== null) {
      rowsLeftOut.unreadable += 1;
      if (warnings.length < MAX_WARNINGS) warnings.push(`Row ${rowNumber} ${problem}.`);
    } else {
      this.invoices.set(invoice, lines.set(productId, total));
      if (!names.get(productId)) names.set(productId, storable(name.trim(), LIMITS.nameLength));
    }
  }

  file(): OrderFile {
    return { ...this.found, orders: [...this.invoices.values()].flatMap(toOrders) };
  }
}

function problemWith(
  invoice: string,
  code: string,
  quantity: string,
  total: number,
): string | null {
  const quote = (cell: string): string => JSON.stringify(cell.slice(0, 40));
  if (invoice.trim() === '') return 'has no InvoiceNo';
  if (code.trim() === '') return 'has no StockCode';
  if (!identifier.safeParse(code).success || code.includes('\uFFFD')) {
    const expected = `expected UTF-8 of at most ${LIMITS.idLength} characters`;
    return `has the StockCode ${quote(code)}; ${expected}`;
  }
  if (Number.isNaN(total)) return `has the Quantity ${quote(quantity)}; expected a whole number`;
  if (total > LIMITS.unitsInLine) {
    return `brings its line to ${total} units; expected at most ${LIMITS.unitsInLine}`;
  }
  return null;
}

/** An invoice that is too long for one cart becomes several orders. */
function toOrders(invoice: Map<string, number>): RequestedLine[][] {
  const lines = [...invoice].map(([productId, quantity]) => ({ productId, quantity }));
  return Array.from({ length: Math.ceil(lines.length / LIMITS.lines) }, (_, part) =>
    lines.slice(part * LIMITS.lines, (part + 1) * LIMITS.lines),
  );
}

async function readBounded(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    bytes += chunk.length;
    if (bytes > MAX_FILE_MIB * 1024 * 1024) {
      throw new Error(`it is over ${MAX_FILE_MIB} MiB. Split it, for example by day.`);
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function explain(error: unknown): string {
  if (error instanceof CsvError) return `${error.message}. ${EXPECTED}`;
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT') return 'there is no such file.';
  if (code === 'EISDIR') return `it is a folder. ${EXPECTED}`;
  return message;
}
