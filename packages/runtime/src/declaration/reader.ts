import type { ColumnValue, Table } from './table.ts';

export interface ListQuery {
  where?: Record<string, ColumnValue>;
  /** A column that is never null within `where`. */
  orderBy: string;
  descending?: boolean;
  /** Only rows past this value of `orderBy`. */
  after?: string | number | undefined;
  limit: number;
}

/** Reads committed state. */
export interface Reader {
  nowMs(): number;
  get<State>(table: Table<State>, id: string): Promise<State | undefined>;
  getMany<State>(table: Table<State>, ids: readonly string[]): Promise<(State | undefined)[]>;
  list<State>(table: Table<State>, query: ListQuery): Promise<State[]>;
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
