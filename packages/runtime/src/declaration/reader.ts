import {
  invalidField,
  ProblemError,
  type LoggedEvent,
  type Page,
  type PageRequest,
} from '@holdfast/contracts';
import type { ColumnValue, Table } from './table.ts';
import type { View } from './view.ts';

/** No character of `contains` is a wildcard. A range has its ends in it, and never a null. */
export type Condition =
  | { equals: string | number | boolean | null }
  | { contains: string }
  | { from?: number | undefined; to?: number | undefined };

export interface ListQuery {
  /** Each column equals its value, or for an array contains it. */
  where?: Record<string, ColumnValue>;
  /** Each column has this text somewhere in it. No character is a wildcard. */
  containing?: Record<string, string>;
  /** Each column meets one of its conditions. A column with none is not filtered. */
  anyOf?: Record<string, readonly Condition[]>;
  /** A column that is never null within `where`. */
  orderBy: string;
  descending?: boolean;
  /** Only rows past this value of `orderBy`. */
  after?: string | number | undefined;
  limit: number;
}

export interface EventQuery {
  subject: string;
  /** Only events past this position, in the direction of reading. */
  after?: number | undefined;
  /** Only events logged at or before this time. */
  untilMs?: number | undefined;
  descending?: boolean;
  limit: number;
}

/** A statement for Postgres. The service's tables go by their own names. */
export interface SqlQuery {
  text: string;
  values: unknown[];
  timeoutMs: number;
}

/** Reads committed state. */
export interface Reader {
  nowMs(): number;
  get<State>(table: Table<State>, id: string): Promise<State | undefined>;
  getMany<State>(table: Table<State>, ids: readonly string[]): Promise<(State | undefined)[]>;
  /** `compute` runs again each time that it has asked for rows which were not loaded yet. */
  read<Value>(compute: (view: View) => Value): Promise<Value>;
  list<State>(table: Table<State>, query: ListQuery): Promise<State[]>;
  count(table: Table, where: ListQuery['where']): Promise<number>;
  /** For what `list` cannot ask. It cannot write, and past its time limit it gives a 503. */
  select<Row>(query: SqlQuery): Promise<Row[]>;
  /** The service's own events about one subject, without their personal data. */
  events(query: EventQuery): Promise<LoggedEvent[]>;
  /** The row once it passes the test, or as it is when the time is up. */
  waitFor<State>(
    table: Table<State>,
    id: string,
    test: (state: State | undefined) => boolean,
    timeoutMs: number,
  ): Promise<State | undefined>;
}

const PAGE_SIZE = 500;

/** All rows, a page at a time, in the order of a column that no two of them share. */
export async function* everyPage<State>(
  reader: Reader,
  table: Table<State>,
  orderBy: string,
  valueOf: (state: State) => string | number,
  where: ListQuery['where'] = {},
): AsyncGenerator<State[]> {
  let after: string | number | undefined;
  for (;;) {
    const page = await reader.list(table, { where, orderBy, after, limit: PAGE_SIZE });
    if (page.length > 0) yield page;
    const last = page[PAGE_SIZE - 1];
    if (last === undefined) return;
    after = valueOf(last);
  }
}

/** A page of rows, newest first by their column `sequence`, whose value is the cursor. */
export async function newestFirst<State>(
  reader: Reader,
  table: Table<State>,
  where: ListQuery['where'],
  { limit, cursor }: PageRequest,
  anyOf: ListQuery['anyOf'] = {},
): Promise<Page<State>> {
  if (cursor !== undefined && !/^\d{1,15}$/.test(cursor)) {
    throw new ProblemError(invalidField('cursor', "Expected a page's nextCursor"));
  }
  const query = { where, anyOf, orderBy: 'sequence', descending: true, after: cursor };
  const found = await reader.list(table, { ...query, limit: limit + 1 });
  const last = found.length > limit ? found[limit - 1] : undefined;
  const nextCursor = last === undefined ? null : String(table.columnsOf(last).sequence);
  return { data: found.slice(0, limit), nextCursor };
}
