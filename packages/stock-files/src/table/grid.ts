/** Text as it was written. Only xlsx and JSON have typed cells. Read it with `textOf`. */
export type Cell = string | number | Date;

export interface TableRow {
  /** The line of a text file or the row of a sheet, from 1. In JSON, the record's number. */
  line: number;
  cells: (Cell | undefined)[];
}

/** One way to see a file as rows: a sheet of a workbook, or text split at one delimiter. */
export interface Grid {
  sheet?: string;
  hidden?: boolean;
  delimiter?: string;
  /** From the top on each call, a few hundred rows at a time. */
  rows(): AsyncIterable<TableRow[]>;
}

export function isBlank({ cells }: TableRow): boolean {
  return cells.every((cell) => cell === undefined || (typeof cell === 'string' && !cell.trim()));
}
