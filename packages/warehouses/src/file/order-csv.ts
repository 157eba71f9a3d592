import { shippingAddress, toIsoTime } from '@holdfast/contracts';
import { stringify } from 'csv-stringify/sync';
import type { OutboundOrder } from '../adapter.ts';

const ITEM_FIELDS = ['sku', 'itemId', 'name', 'batchId', 'quantity'] as const;
const ADDRESS_FIELDS = Object.keys(shippingAddress.shape);

/** A row for each line. A shopper's text cannot become a formula in a spreadsheet. */
export function orderCsv(order: OutboundOrder): string {
  const address: Record<string, string | undefined> = order.shippingAddress ?? {};
  const fields = [...new Set([...ADDRESS_FIELDS, ...Object.keys(address)])];
  const headings = ['orderId', 'submissionId', 'placedAt', ...ITEM_FIELDS];
  const rows = order.items.map((item) => [
    ...[order.orderId, order.submissionId, toIsoTime(order.placedAtMs)],
    ...ITEM_FIELDS.map((field) => item[field]),
    ...fields.map((field) => address[field]),
  ]);
  const safe = rows.map((row) =>
    row.map((cell) => (typeof cell === 'string' ? guard(cell) : cell)),
  );
  return stringify([[...headings, ...fields.map((field) => `shipTo.${field}`)], ...safe], {
    bom: true,
    record_delimiter: 'windows',
    quoted_match: /[;\t\r\n]/,
  });
}

/** Where lists are separated by semicolons, a spreadsheet starts a cell after each, even in quotes. */
function guard(text: string): string {
  return text.replace(/(^|[;\t\r\n])(?=[\s"]*[=+\-@\uFF1D\uFF0B\uFF0D\uFF20])/g, "$1'");
}
