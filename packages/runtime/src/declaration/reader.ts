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
