import { LIMITS } from '@holdfast/contracts';
import type { SnapshotPage, StockRow } from '../adapter.ts';
import { fieldsOf, quote, readable, readId, readLabel } from './cells.ts';
import { readNumber, readTime, UNREADABLE } from './cells.ts';

type Warn = (problem: string) => void;

const KEPT = 'The batch keeps its last count';
const AN_ID = `expected valid text of at most ${LIMITS.idLength} characters`;

/**
 * Reads rows of `{id, sku, name, category, batchId, quantity, expiresAt}`. A bad row is reported
 * and blocks no other. `rowsBefore` is the number of rows on earlier pages.
 */
export function readStockRows(
  written: readonly unknown[],
  rowsBefore = 0,
): Pick<SnapshotPage, 'rows' | 'warnings'> {
  const warnings: string[] = [];
  const rows = written.flatMap((row, index) => {
    const fields = fieldsOf(row);
    const warn: Warn = (problem) =>
      warnings.push(`Row ${rowsBefore + index + 1}${nameOf(fields)} ${problem}.`);
    return readRow(fields, warn) ?? [];
  });
  return { rows, warnings };
}

function nameOf({ sku, id }: Record<string, unknown>): string {
  const name = readable(readId(sku)) ?? readable(readId(id));
  return name === null ? '' : ` (${quote(name)})`;
}

function readRow(fields: Record<string, unknown>, warn: Warn): StockRow | null {
  const sku = readId(fields.sku);
  const itemId = readId(fields.id);
  const batchId = readId(fields.batchId);
  if (readable(sku) === null && readable(itemId) === null) {
    const found = `${quote(fields.id ?? null)} and ${quote(fields.sku ?? null)}`;
    warn(`is left out: its id and sku are ${found}; ${AN_ID}`);
    return null;
  }
  if (batchId === UNREADABLE) {
    warn(`is left out: its batchId is ${quote(fields.batchId)}; ${AN_ID}`);
    return null;
  }
  const expiresAtMs = readTime(fields.expiresAt, Math.floor);
  const row: StockRow = {
    sku: readable(sku),
    itemId: readable(itemId),
    name: readLabel(fields.name),
    category: readLabel(fields.category),
    batchId,
    quantity: null,
    expiresAtMs: readable(expiresAtMs),
  };
  if (sku === UNREADABLE) warn(`has the sku ${quote(fields.sku)}; ${AN_ID}. ${KEPT}`);
  else if (itemId === UNREADABLE) warn(`has the id ${quote(fields.id)}; ${AN_ID}. ${KEPT}`);
  else if (expiresAtMs === UNREADABLE) {
    // Taking it as undated could put expired units on sale.
    warn(`expires at ${quote(fields.expiresAt)}; expected epoch milliseconds. ${KEPT}`);
  } else row.quantity = readQuantity(fields.quantity, warn);
  return row;
}

function readQuantity(written: unknown, warn: Warn): number | null {
  const quantity = readNumber(written);
  if (quantity === null) {
    warn(`has no quantity. ${KEPT}`);
    return null;
  }
  if (quantity === UNREADABLE || quantity > LIMITS.unitsInBatch) {
    const expected = `expected a number up to ${LIMITS.unitsInBatch}`;
    warn(`has the quantity ${quote(written)}; ${expected}. ${KEPT}`);
    return null;
  }
  const whole = Math.max(0, Math.floor(quantity));
  if (whole !== quantity) warn(`has the quantity ${quantity}, which counts as ${whole}`);
  return whole;
}
