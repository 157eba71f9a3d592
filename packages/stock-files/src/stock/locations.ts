import { EVERY_LOCATION } from '@holdfast/contracts';
import { option, quote, quoteAll, StockFileError } from '../stock-file-error.ts';
import type { Column } from '../table/columns.ts';
import type { Table } from '../table/read-table.ts';

export const CHOOSE_LOCATION =
  `Set ${option('location')} to the one that is this warehouse, ` +
  `or to ${EVERY_LOCATION} to add them up.`;

export function isAskedFor(location: string, asked: string | undefined): boolean {
  const wanted = asked?.toLowerCase() ?? EVERY_LOCATION;
  return wanted === EVERY_LOCATION || wanted === location.toLowerCase();
}

export function unknownLocation(asked: string, locations: string[]): StockFileError {
  const problem = `The file has no location ${quote(asked)}, only ${quoteAll(locations)}.`;
  return new StockFileError(`${problem} ${CHOOSE_LOCATION}`);
}

/** For a file with a column for each location. */
export function chooseLocations(
  table: Table,
  located: { location: string; column: Column }[],
): Column[] {
  const asked = table.options.location;
  const names = located.map(({ location }) => location);
  if (asked === undefined && located.length > 1) {
    const problem = `Line ${table.headerLine} has quantities for ${quoteAll(names)}.`;
    throw new StockFileError(`${problem} ${CHOOSE_LOCATION}`, 'ambiguous');
  }
  const chosen = located.filter(({ location }) => isAskedFor(location, asked));
  if (chosen.length === 0) throw unknownLocation(asked ?? '', names);
  return chosen.map(({ column }) => column);
}
