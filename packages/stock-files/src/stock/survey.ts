import { option, quote, quoteAll, StockFileError } from '../stock-file-error.ts';
import type { Column } from '../table/columns.ts';
import { WESTERN } from '../table/decoding.ts';
import type { TableRow } from '../table/grid.ts';
import { CHOOSE_LOCATION, isAskedFor, unknownLocation } from './locations.ts';
import { fingerprint, repeatedAmong } from './repeats.ts';
import { batchKey, cellAt, readIds, textAt, type StockSheet } from './stock-row.ts';

const MAX_LOCATIONS_NOTED = 21;

export interface Survey {
  /** Fingerprints of the batches that stand on several rows. */
  repeated: Set<number>;
  locations: string[];
  warnings: string[];
}

/** Reads the whole file before any row is given out, so that no import is refused half way. */
export async function surveyStock(sheet: StockSheet): Promise<Survey> {
  const { table, layout } = sheet;
  const fingerprints: number[] = [];
  const locations = new Set<string>();
  const rivals = new RivalQuantities(sheet);
  let [isAnyHere, hasQuantity, variantsNamed] = [false, false, 0];
  for await (const rows of table.rows()) {
    for (const row of rows) {
      const location = textAt(row, layout.location);
      if (location !== '' && locations.size < MAX_LOCATIONS_NOTED) locations.add(location);
      isAnyHere ||= isAskedFor(location, table.options.location);
      const ids = readIds(sheet, row, () => undefined);
      if (ids === null) continue;
      const key = batchKey(ids);
      fingerprints.push(fingerprint(key));
      rivals.note(row);
      refuseGuessedId(sheet, row, key);
      hasQuantity ||= layout.quantities.some((column) => textAt(row, column) !== '');
      if (layout.variant.length > 0 && textAt(row, layout.sku) === '') variantsNamed += 1;
    }
  }
  rivals.settle();
  const asked = table.options.location;
  if (asked !== undefined && locations.size > 0 && !isAnyHere) {
    throw unknownLocation(asked, [...locations]);
  }
  const warnings: string[] = [];
  if (asked === undefined && locations.size > 1) {
    warnings.push(`The rows of ${quoteAll([...locations])} are all read. ${CHOOSE_LOCATION}`);
  }
  if (asked !== undefined && !isAnyHere && !layout.addsUp) {
    warnings.push(`The file names no locations, so all of it is read as ${quote(asked)}.`);
  }
  if (variantsNamed > 0) {
    warnings.push(
      `Rows without a SKU (${variantsNamed}) are named by handle and options, as in shirt:Blue:M.`,
    );
  }
  if (!hasQuantity) {
    const headings = quoteAll(layout.quantities.map(({ heading }) => heading));
    const advice = `Fill it in, or name another column with ${option('quantityColumn')}.`;
    warnings.push(`No row has a quantity under ${headings}. ${advice}`);
  }
  return { repeated: repeatedAmong(fingerprints), locations: [...locations], warnings };
}

/** A wrong guess spoils a name, but it would turn a SKU into another product. */
function refuseGuessedId({ table }: StockSheet, { line }: TableRow, key: string): void {
  const guess = table.guessedEncoding;
  if (guess === undefined || [WESTERN, 'utf-8'].includes(guess) || !/\P{ASCII}/u.test(key)) return;
  throw new StockFileError(
    `${table.place(line)} has ${quote(key.replace('\0', ' ').trim())} if the file is in ` +
      `${guess}, which is a guess. Set ${option('encoding')}, or save the file as UTF-8.`,
    'ambiguous',
  );
}

/** Several quantity columns are no ambiguity while those that are used say the same. */
class RivalQuantities {
  private readonly used = new Set<Column>();
  /** For each two columns, the first row on which they differ. */
  private readonly disputes: { pair: [Column, Column]; row?: TableRow }[];

  constructor(private readonly sheet: StockSheet) {
    const { quantities, addsUp } = sheet.layout;
    this.disputes = (addsUp ? [] : quantities).flatMap((first, index) =>
      quantities.slice(index + 1).map((second) => ({ pair: [first, second] })),
    );
  }

  note(row: TableRow): void {
    const read = (column: Column): unknown => {
      const number = this.sheet.spelling.number(cellAt(row, column));
      if (number !== null) this.used.add(column);
      return number;
    };
    for (const dispute of this.disputes) {
      if (read(dispute.pair[0]) !== read(dispute.pair[1])) dispute.row ??= row;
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
