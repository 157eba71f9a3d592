import type { Column } from '../table/columns.ts';
import type { Cell, TableRow } from '../table/grid.ts';
import type { Table } from '../table/read-table.ts';
import { textOf, UNREADABLE } from './cell-text.ts';
import { DateOrderSurvey } from './date-order.ts';
import { dateReadings, inAnyOrder } from './dates.ts';
import { DecimalMarkSurvey } from './decimal-mark.ts';
import { numberReadings } from './numbers.ts';

const NO_DATE = /^(n\/?a|none|null|nil|never|no expiry|[-–—]+|0000-00-00( 00:00:00)?)$/i;

/** Reads cells as this file spells them. A blank cell gives null. */
export interface Spelling {
  number(cell: Cell | undefined): number | null | typeof UNREADABLE;
  /** Epoch milliseconds. A time without a zone is taken as UTC. */
  timeMs(cell: Cell | undefined): number | null | typeof UNREADABLE;
  warnings: string[];
}

/**
 * Reads the table once to learn its decimal mark and date order, and throws if they are ambiguous.
 * `onRow` lets the caller learn more on the same pass.
 */
export async function settleSpelling(
  table: Table,
  { numbers = [], dates = [] }: { numbers?: readonly Column[]; dates?: readonly Column[] },
  onRow?: (row: TableRow) => void,
): Promise<Spelling> {
  const marks = new DecimalMarkSurvey(table, numbers);
  const orders = new DateOrderSurvey(table, dates);
  for await (const rows of table.rows()) {
    for (const row of rows) {
      marks.note(row);
      orders.note(row);
      onRow?.(row);
    }
  }
  const warnings: string[] = [];
  const mark = marks.settle(warnings);
  const order = orders.settle();
  return {
    warnings,
    number(cell) {
      if (typeof cell === 'number') return firstOf(cell);
      const text = textOf(cell);
      if (text === '') return null;
      const readings = numberReadings(text);
      return mark ? firstOf(readings[mark]) : firstOf(readings.point, readings.comma);
    },
    timeMs(cell) {
      if (typeof cell === 'object') return firstOf(inAnyOrder(cell.getTime()).ymd);
      const text = textOf(cell);
      if (text === '' || NO_DATE.test(text)) return null;
      const readings = dateReadings(text);
      return order ? firstOf(readings[order]) : firstOf(readings.dmy, readings.mdy);
    },
  };
}

function firstOf(...readings: number[]): number | typeof UNREADABLE {
  return readings.find(Number.isFinite) ?? UNREADABLE;
}
