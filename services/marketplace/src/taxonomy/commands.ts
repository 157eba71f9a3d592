import {
  OUTDATED,
  rowId,
  type Draft,
  type Outcome,
  type PreparedRule,
  type Reader,
} from '@holdfast/runtime/rules';
import { Bulk, type Edit, type Selection } from './bulk.ts';
import type { Register } from './register.ts';
import type { Identified } from './taxonomy.ts';

interface Command<Input, Output> {
  prepare(reader: Reader, input: Input): Promise<PreparedRule<string[]>>;
  decide(): never;
  present(reader: Reader, input: Input, ids: string[]): Promise<Output>;
}

interface BulkCommands<Entry, Fields, Changes> {
  create: Command<{ items: Fields[] }, Entry[]>;
  change: Command<{ edits: Edit<Changes>[] }, Entry[]>;
  remove: Command<{ of: Selection }, { ids: string[]; count: number }>;
}

/** Each reads all entries first, and decides only if none has changed since. */
export function bulkCommands<Entry extends Identified, Fields, Changes>(
  register: Register<Entry, Fields, Changes>,
): BulkCommands<Entry, Fields, Changes> {
  const { taxonomy } = register;
  const prepared = async (
    reader: Reader,
    rule: (bulk: Bulk<Entry, Fields, Changes>, draft: Draft) => Outcome<string[]>,
  ): Promise<PreparedRule<string[]>> => {
    const { revision, entries } = await register.snapshot(reader);
    const bulk = new Bulk(taxonomy, entries);
    return (draft) =>
      draft.get(taxonomy.revision, rowId())?.position === revision ? rule(bulk, draft) : OUTDATED;
  };
  const decide = (): never => {
    throw new Error(`A change to a ${taxonomy.noun} must be prepared.`);
  };
  const present = async (reader: Reader, _input: unknown, ids: string[]): Promise<Entry[]> =>
    (await reader.getMany(taxonomy.table, ids)).filter((entry) => entry !== undefined);
  return {
    create: {
      prepare: (reader, { items }) => prepared(reader, (bulk, draft) => bulk.create(draft, items)),
      decide,
      present,
    },
    change: {
      prepare: (reader, { edits }) => prepared(reader, (bulk, draft) => bulk.change(draft, edits)),
      decide,
      present,
    },
    remove: {
      prepare: (reader, { of }) => prepared(reader, (bulk, draft) => bulk.remove(draft, of)),
      decide,
      present: (_reader, _input, ids) => Promise.resolve({ ids, count: ids.length }),
    },
  };
}
