import { option, quote, quoteAll, StockFileError } from '../stock-file-error.ts';
import { WESTERN } from '../table/decoding.ts';
import type { TableRow } from '../table/grid.ts';
import { settleSpelling, type Spelling } from '../values/spelling.ts';
import { CHOOSE_LOCATION, isAskedFor, unknownLocation } from './locations.ts';
import { fingerprint, repeatedAmong } from './repeats.ts';
import { RivalQuantities } from './rival-quantities.ts';
import { batchKey, readIds, textAt, type StockTable } from './stock-row.ts';

const MAX_LOCATIONS_NOTED = 21;

export interface Survey {
  spelling: Spelling;
  /** Fingerprints of the batches that stand on several rows. */
  repeated: Set<number>;
  locations: string[];
  warnings: string[];
}

/** Reads the whole file before any row is given out, so that no import is refused half way. */
export async function surveyStock(sheet: StockTable): Promise<Survey> {
  const { table, layout } = sheet;
  const fingerprints: number[] = [];
  const locations = new Set<string>();
  const rivals = new RivalQuantities(sheet);
  const seen = { askedLocation: false, quantity: false, variants: 0 };
  const note = (row: TableRow): void => {
    const location = textAt(row, layout.location);
    if (location !== '' && locations.size < MAX_LOCATIONS_NOTED) locations.add(location);
    seen.askedLocation ||= isAskedFor(location, table.options.location);
    const ids = readIds(sheet, row, () => undefined);
    if (ids === null) return;
    const key = batchKey(ids);
    fingerprints.push(fingerprint(key));
    rivals.note(row);
    refuseGuessedId(sheet, row, key);
    seen.quantity ||= layout.quantities.some((column) => textAt(row, column) !== '');
    if (layout.variant.length > 0 && textAt(row, layout.sku) === '') seen.variants += 1;
  };
  const dates = layout.expiry ? [layout.expiry] : [];
  const spelling = await settleSpelling(table, { numbers: layout.quantities, dates }, note);
  rivals.settle();
  const asked = table.options.location;
  if (asked !== undefined && locations.size > 0 && !seen.askedLocation) {
    throw unknownLocation(asked, [...locations]);
  }
  const warnings = [...table.warnings, ...spelling.warnings];
  if (asked === undefined && locations.size > 1) {
    warnings.push(`The rows of ${quoteAll([...locations])} are all read. ${CHOOSE_LOCATION}`);
  }
  if (asked !== undefined && !seen.askedLocation && !layout.addsUp) {
    warnings.push(`The file names no locations, so all of it is read as ${quote(asked)}.`);
  }
  if (seen.variants > 0) {
    warnings.push(
      `Rows without a SKU (${seen.variants}) are named by handle and options, as in shirt:Blue:M.`,
    );
  }
  if (!seen.quantity) {
    const headings = quoteAll(layout.quantities.map(({ heading }) => heading));
    const advice = `Fill it in, or name another column with ${option('quantityColumn')}.`;
    warnings.push(`No row has a quantity under ${headings}. ${advice}`);
  }
  return { spelling, repeated: repeatedAmong(fingerprints), locations: [...locations], warnings };
}

/** A wrong guess spoils a name, but it would turn a SKU into another product. */
function refuseGuessedId({ table }: StockTable, { line }: TableRow, key: string): void {
  const guess = table.guessedEncoding;
  if (guess === undefined || [WESTERN, 'utf-8'].includes(guess) || !/\P{ASCII}/u.test(key)) return;
  throw new StockFileError(
    `${table.place(line)} has ${quote(key.replace('\0', ' ').trim())} if the file is in ` +
      `${guess}, which is a guess. Set ${option('encoding')}, or save the file as UTF-8.`,
    'ambiguous',
  );
}
