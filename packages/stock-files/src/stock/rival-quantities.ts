import { option, quote, StockFileError } from '../stock-file-error.ts';
import type { Column } from '../table/columns.ts';
import type { TableRow } from '../table/grid.ts';
import { numberReadings } from '../values/numbers.ts';
import { textAt, type StockTable } from './stock-row.ts';

/** Several quantity columns are no ambiguity while those that are used say the same. */
export class RivalQuantities {
  private readonly used = new Set<Column>();
  /** For each two columns, the first row on which they differ. */
  private readonly disputes: { pair: [Column, Column]; row?: TableRow }[];

  constructor(private readonly sheet: StockTable) {
    const { quantities, addsUp } = sheet.layout;
    this.disputes = (addsUp ? [] : quantities).flatMap((first, index) =>
      quantities.slice(index + 1).map((second) => ({ pair: [first, second] })),
    );
  }

  note(row: TableRow): void {
    const read = (column: Column): string => {
      const text = textAt(row, column);
      if (text !== '') this.used.add(column);
      return text;
    };
    for (const dispute of this.disputes) {
      if (!isSame(read(dispute.pair[0]), read(dispute.pair[1]))) dispute.row ??= row;
    }
  }

  settle(): void {
    for (const { pair, row } of this.disputes) {
      if (row === undefined || !pair.every((column) => this.used.has(column))) continue;
      const values = pair.map((one) => `${quote(textAt(row, one))} under ${quote(one.heading)}`);
      throw new StockFileError(
        `${this.sheet.table.place(row.line)} has two quantities: ${values.join(' and ')}. ` +
          `Choose a column with ${option('quantityColumn')}.`,
        'ambiguous',
      );
    }
  }
}

/** 5 and 5.00 are the same; 5 and 5.000 are only under a decimal point. */
function isSame(a: string, b: string): boolean {
  if (a === b) return true;
  const [first, second] = [numberReadings(a), numberReadings(b)];
  const gaps = [first.point - second.point, first.comma - second.comma].filter(Number.isFinite);
  return gaps.length > 0 && gaps.every((gap) => gap === 0);
}
