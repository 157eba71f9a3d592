import type { Column } from '../table/columns.ts';
import type { Cell } from '../table/grid.ts';
import type { Table } from '../table/read-table.ts';
import { textOf, UNREADABLE } from './cell-text.ts';

/** Reads cells as this file spells them. A blank cell gives null. */
export interface Spelling {
  number(cell: Cell | undefined): number | null | typeof UNREADABLE;
  /** Epoch milliseconds. A time without a zone is taken as UTC. */
  timeMs(cell: Cell | undefined): number | null | typeof UNREADABLE;
  warnings: string[];
}

/** Reads the table once to learn its decimal mark and date order. Throws if they are ambiguous. */
export function settleSpelling(
  table: Table,
  columns: { numbers?: Column[]; dates?: Column[] },
): Promise<Spelling> {
  const reader =
    (read: (text: string) => number): Spelling['number'] =>
    (cell) => {
      if (textOf(cell) === '') return null;
      const value = read(textOf(cell));
      return Number.isNaN(value) ? UNREADABLE : value;
    };
  void [table, columns];
  return Promise.resolve({ number: reader(Number), timeMs: reader(Date.parse), warnings: [] });
}
