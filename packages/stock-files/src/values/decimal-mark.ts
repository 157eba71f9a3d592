import { option, quote, StockFileError } from '../stock-file-error.ts';
import type { Column } from '../table/columns.ts';
import type { TableRow } from '../table/grid.ts';
import type { Table } from '../table/read-table.ts';
import { textOf } from './cell-text.ts';
import { Clues } from './clues.ts';
import { numberReadings } from './numbers.ts';

export type DecimalMark = 'point' | 'comma';

const OTHER_NUMBERS = /price|cost|weight|preis|prix|precio|prezzo|prijs|gewicht/i;

/** Decides whether 1.234 is about one or about a thousand. */
export class DecimalMarkSurvey {
  private readonly own = new Clues<DecimalMark>(['point', 'comma']);
  private readonly others = new Clues<DecimalMark>(['point', 'comma']);
  private readonly otherColumns: Column[];
  private hasSmallWholeNumbers = false;

  constructor(
    private readonly table: Table,
    private readonly columns: readonly Column[],
  ) {
    this.otherColumns = table.columns.filter(({ heading }) => OTHER_NUMBERS.test(heading));
  }

  note({ line, cells }: TableRow): void {
    for (const { index } of this.columns) {
      if (typeof cells[index] !== 'string') continue;
      const text = textOf(cells[index]);
      if (/^\d{1,3}$/.test(text)) this.hasSmallWholeNumbers = true;
      else this.own.note(line, text, numberReadings(text));
    }
    for (const { index } of this.otherColumns) {
      if (typeof cells[index] !== 'string' || this.others.proofs.size > 1) continue;
      const text = textOf(cells[index]);
      this.others.note(line, text, numberReadings(text));
    }
  }

  /** Undefined if no value depends on the mark. */
  settle(warnings: string[]): DecimalMark | undefined {
    const { doubt, proofs } = this.own;
    if (this.table.options.decimal !== undefined || doubt === undefined) {
      return this.table.options.decimal;
    }
    const proven = (proofs.size > 0 ? this.own : this.others).proven();
    if (proven !== undefined) return proven;
    const readings = numberReadings(doubt.text);
    const found = `${this.table.place(doubt.line)} has ${quote(doubt.text)}`;
    const likely = proofs.size === 0 ? this.markOfDelimiter(doubt.text) : undefined;
    if (likely === undefined) {
      throw new StockFileError(
        `${found}, which is ${readings.point} with a decimal point and ${readings.comma} with a ` +
          `decimal comma. Set ${option('decimal')} to point or comma.`,
        'ambiguous',
      );
    }
    warnings.push(
      `${found}, which was read as ${readings[likely]}. If that is wrong, set ${option('decimal')}.`,
    );
    return likely;
  }

  /**
   * A spreadsheet delimits with semicolons where its decimal mark is a comma. Other programs do so
   * with 12.000 for twelve, but then they give every number its decimals.
   */
  private markOfDelimiter(text: string): DecimalMark | undefined {
    const { delimiter } = this.table;
    if (delimiter === ',' && text.includes(',')) return 'point';
    if (delimiter === ';' && text.includes('.') && this.hasSmallWholeNumbers) return 'comma';
    return undefined;
  }
}
