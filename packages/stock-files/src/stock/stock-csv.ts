import { toIsoTime, type StockRow } from '@holdfast/contracts';
import { stringify } from 'csv-stringify/sync';
import { guarded } from '../values/cell-text.ts';

const HEADINGS = ['sku', 'id', 'name', 'category', 'batchId', 'quantity', 'expiresAt'];

/**
 * CSV that is safe to open in a spreadsheet, and that `readStockFile` reads back to the same rows.
 * To write page by page, pass `header: false` for each page after the first.
 */
export function stockCsv(rows: readonly StockRow[], { header = true } = {}): string {
  const records = rows.map((row) => [
    ...[row.sku, row.itemId, row.name, row.category, row.batchId].map((text) =>
      guarded(text ?? ''),
    ),
    row.quantity,
    toIsoTime(row.expiresAtMs)?.replace('T00:00:00.000Z', ''),
  ]);
  return stringify(header ? [HEADINGS, ...records] : records, {
    // Without the mark, Excel takes UTF-8 for the local code page.
    bom: header,
    record_delimiter: 'windows',
    quoted_match: /[;\t\r\n]/,
  });
}
