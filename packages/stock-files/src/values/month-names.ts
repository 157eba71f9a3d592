import { nameKey } from '../table/columns.ts';

const LANGUAGES = ['en-US', 'en-GB', 'de', 'fr', 'es', 'it', 'nl', 'pt'];

let months: Map<string, number> | undefined;

/** From 1, or NaN. */
export function monthNumber(name: string): number {
  months ??= monthsByName();
  return months.get(nameKey(name)) ?? NaN;
}

function monthsByName(): Map<string, number> {
  // Excel's German for March is not the one that Intl knows.
  const names = new Map([['mrz', 3]]);
  for (const language of LANGUAGES) {
    for (const month of ['long', 'short'] as const) {
      const format = new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' });
      for (let index = 0; index < 12; index += 1) {
        names.set(nameKey(format.format(Date.UTC(2000, index))), index + 1);
      }
    }
  }
  return names;
}
