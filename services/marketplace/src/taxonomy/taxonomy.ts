import type { NewEvent, Problem, TaxonomyFilter } from '@holdfast/contracts';
import type { Table } from '@holdfast/runtime/rules';

export interface Identified {
  id: string;
}

/** What sets categories and locations apart. The rest of their rules they share. */
export interface Taxonomy<Entry extends Identified, Fields, Changes> {
  noun: string;
  limit: number;
  table: Table<Entry>;
  revision: Table<{ position: number }>;
  /** Entries are listed in the order of these texts. */
  orderOf(entry: Entry): string[];
  matches(entry: Entry, filter: TaxonomyFilter): boolean;
  changed(entry: Entry, changes: Changes): Fields;
  /** The events that save these, unless they clash with each other or with the rest. */
  save(saved: (Fields & Identified)[], rest: Entry[]): NewEvent[] | Problem;
  remove(removed: Entry[], rest: Entry[]): NewEvent[] | Problem;
}

export function noSuch(noun: string, id: string): Problem {
  return { code: 'NOT_FOUND', detail: `No ${noun} has the id ${JSON.stringify(id)}.` };
}

/** The first entry whose key an earlier one has. */
export function firstRepeat<Entry>(
  entries: Entry[],
  keyOf: (entry: Entry) => unknown,
): Entry | undefined {
  const seen = new Set<string>();
  return entries.find((entry) => seen.size === seen.add(JSON.stringify(keyOf(entry))).size);
}
