import { z } from 'zod';
import type { SnapshotPage } from '../adapter.ts';
import { fieldsOf, quote, readable, readId, readNumber, UNREADABLE } from '../rows/cells.ts';
import { readStockRows } from '../rows/stock-rows.ts';

const MAX_LINK_LENGTH = 4000;
/** Only there so that a relative link can be parsed. It is never called. */
const ANY_LIST = 'http://shipbob.invalid/inventory-level';

/** Of the link to the next page only the query is kept, so the token goes to no other address. */
const nextQuery = z
  .string()
  .max(MAX_LINK_LENGTH)
  .nullish()
  .transform((link, context) => {
    if (!link) return null;
    const url = URL.parse(link, ANY_LIST);
    if (url?.search && /\/inventory-level\/?$/i.test(url.pathname)) return url.search;
    context.addIssue('Expected a link to a further page of /inventory-level');
    return z.NEVER;
  });

export const levelsBody = z.object({ items: z.array(z.unknown()), next: nextQuery });

/** Orders name products by SKU, so the SKU is also the id, and an item without one is not sold. */
export function readLevels(
  written: readonly unknown[],
  rowsBefore: number,
): Pick<SnapshotPage, 'rows' | 'warnings'> {
  const pages = written.map(fieldsOf).map((level, index) => {
    const { sku, name, inventory_id: inventoryId = null } = level;
    if (readable(readId(sku)) !== null) {
      return readStockRows([{ sku, name, quantity: orderable(level) }], rowsBefore + index);
    }
    const row = `Row ${rowsBefore + index + 1} (inventory_id ${quote(inventoryId)})`;
    return { rows: [], warnings: [`${row} is left out: its sku is ${quote(sku ?? null)}.`] };
  });
  return {
    rows: pages.flatMap(({ rows }) => rows),
    warnings: pages.flatMap(({ warnings }) => warnings),
  };
}

/**
 * ShipBob's versions disagree on what an exception is, and one counts inbound units as sellable.
 * Fulfillable less exception is safe under each. An unreadable figure is passed on as it is written.
 */
function orderable(level: Record<string, unknown>): unknown {
  const fulfillable = readNumber(level.total_fulfillable_quantity);
  const exception = readNumber(level.total_exception_quantity);
  if (typeof fulfillable !== 'number') return level.total_fulfillable_quantity;
  if (exception === UNREADABLE) return level.total_exception_quantity;
  return Math.max(0, fulfillable - Math.max(0, exception ?? 0));
}
