import { option, quote, StockFileError } from '../stock-file-error.ts';
import type { Column } from '../table/columns.ts';
import type { TableRow } from '../table/grid.ts';
import type { Table } from '../table/read-table.ts';
import { textOf } from './cell-text.ts';
import { Clues } from './clues.ts';
import { dateReadings } from './dates.ts';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';

const YEAR_FIRST = /^\d{4}\D/;
const IN_HEADING: [DateOrder, RegExp][] = [
  ['ymd', /\byy\Wmm\Wdd\b/i],
  ['dmy', /\b(dd?|tt|jj)\Wmm?\W(yy|jj|aa)/i],
  ['mdy', /\bmm?\Wdd?\Wyy/i],
];

/** Decides whether 03/04/2027 is in March or in April. */
export class DateOrderSurvey {
  private readonly clues = new Clues<'dmy' | 'mdy'>(['dmy', 'mdy']);
  private yearDoubt: { line: number; text: string } | undefined;
  private endsInYear = false;

  constructor(
    private readonly table: Table,
    private readonly columns: readonly Column[],
  ) {}

  note({ line, cells }: TableRow): void {
    for (const { index } of this.columns) {
      const text = typeof cells[index] === 'object' ? '' : textOf(cells[index]);
      if (text === '' || YEAR_FIRST.test(text)) continue;
      const readings = dateReadings(text);
      this.clues.note(line, text, readings);
      // With slashes or dots a short year comes last, but 27-04-03 may be ISO 8601 cut short.
      if (!/^\d\d-\d\d-\d\d\b/.test(text)) continue;
      if (isNaN(readings.ymd)) this.endsInYear = true;
      else if (readings.ymd !== readings.dmy) this.yearDoubt ??= { line, text };
    }
  }

  /** Undefined if no value depends on the order. */
  settle(): DateOrder | undefined {
    const stated =
      this.table.options.dateOrder ??
      IN_HEADING.find(([, hint]) => this.columns.some(({ heading }) => hint.test(heading)))?.[0];
    if (stated !== undefined) return stated;
    if (this.yearDoubt && !this.endsInYear) {
      const { line, text } = this.yearDoubt;
      throw this.ambiguity(line, text, 'whose year may come first or last');
    }
    const { doubt, proofs } = this.clues;
    if (doubt === undefined) return undefined;
    const proven = this.clues.proven();
    if (proven !== undefined) return proven;
    // No country writes the month first with dots.
    if (proofs.size === 0 && /^\d+\.\s?\d+\./.test(doubt.text)) return 'dmy';
    const { dmy, mdy } = dateReadings(doubt.text);
    const lines = [...proofs.values()].map(({ line }) => line).join(' and ');
    const mixed = proofs.size > 0 ? `, and lines ${lines} use both orders` : '';
    const problem = `which is ${spelled(dmy)} (dmy) or ${spelled(mdy)} (mdy)${mixed}`;
    throw this.ambiguity(doubt.line, doubt.text, problem);
  }

  private ambiguity(line: number, text: string, problem: string): StockFileError {
    const found = `${this.table.place(line)} has the date ${quote(text)}, ${problem}`;
    return new StockFileError(
      `${found}. Set ${option('dateOrder')} to dmy, mdy or ymd.`,
      'ambiguous',
    );
  }
}

function spelled(timeMs: number): string {
  return new Date(timeMs).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
}
