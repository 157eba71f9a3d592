import type { EventEnvelope, Frame, LoggedEvent, Mark, Marks } from '@holdfast/contracts';
import type { EventQuery, ListQuery, SqlQuery } from '../declaration/reader.ts';
import type { Table } from '../declaration/table.ts';
import { reasonOf } from '../logger.ts';

/** A state of undefined deletes the row. */
export interface RowChange {
  id: string;
  state: unknown;
  json: string;
  /** The table is known not to have it, and adding is cheaper than replacing. */
  isNew: boolean;
}

export interface Commit {
  /** Rows that it was decided without. If one exists, nothing is written. */
  absent: { table: Table; ids: string[] }[];
  /** With positions in a row, and one version and time. */
  events: readonly LoggedEvent[];
  /** One for each event. */
  subjects: (string | null)[];
  /** The positions between which its public events lie. */
  outbox: { first: number; last: number } | null;
  tables: { table: Table; rows: RowChange[] }[];
  marks: Marks | null;
}

/** Nothing was written, and the store still works: the fault lies in what it was given. */
export class ContentRefused extends Error {
  constructor(cause: unknown) {
    super(reasonOf(cause), { cause });
  }
}

export interface ParkedMessage {
  id: number;
  parkedAtMs: number;
  address: string;
  reason: string;
  body: string;
}

export interface ParkedMessages {
  add(address: string, body: string, reason: string): Promise<void>;
  list(afterId: number, limit: number): Promise<ParkedMessage[]>;
  removeContaining(text: string): Promise<void>;
  /** Whether it was there. */
  remove(id: number): Promise<boolean>;
}

/** Each side is the whole row, or null if it has none. */
export interface RowDifference {
  id: string;
  live: unknown;
  folded: unknown;
}

/** A second, empty read model beside the live one. */
export interface SpareTables {
  load(table: Table, ids: readonly string[]): Promise<Map<string, unknown>>;
  save(tables: Commit['tables']): Promise<void>;
  /** Puts these tables in the place of the live ones, in one step. */
  makeLive(): Promise<void>;
  /** From now on `compare` sees the live tables as they are now. Returns their log position. */
  freezeLive(): Promise<number>;
  compare(table: Table, limit: number): Promise<{ count: number; rows: RowDifference[] }>;
  close(): Promise<void>;
}

/** One service's storage, held by its one writer. */
export interface Store {
  /** Where the log and the followers stood when the lock was won, and what was missing or emptied. */
  readonly opening: { head: Mark; marks: Marks; lostTables: string[] };
  readonly parked: ParkedMessages;
  /** Resolves, with the cause, if the lock or a table is lost. */
  readonly lost: Promise<unknown>;
  /**
   * All or nothing, and false if a row was not absent. Commits and loads take effect, and end, in
   * the order of the calls.
   */
  commit(commit: Commit): Promise<boolean>;
  /** The JSON of the rows that exist. */
  load(table: Table, ids: readonly string[]): Promise<Map<string, string>>;
  list(table: Table, query: ListQuery): Promise<unknown[]>;
  count(table: Table, where: ListQuery['where']): Promise<number>;
  select(query: SqlQuery): Promise<unknown[]>;
  /** The rows that are due, and the earliest deadline of all. */
  due(
    table: Table,
    nowMs: number,
    limit: number,
  ): Promise<{ ids: string[]; earliestMs: number | null }>;
  /** A page of the log, with personal data. It is cut short if its events are large. */
  readEvents(afterPosition: number, limit: number): Promise<Frame['events']>;
  eventIdAt(position: number): Promise<string | null>;
  /** A page of the public events that the outbox lists. */
  readOutbox(afterPosition: number): Promise<EventEnvelope[]>;
  clearOutbox(throughPosition: number): Promise<void>;
  eventsAbout(query: EventQuery): Promise<EventEnvelope[]>;
  /** The position of the last event that was logged before a time. */
  positionBefore(timeMs: number, head: number): Promise<number>;
  backlog(): Promise<{ outboxDepth: number; parkedCount: number }>;
  openSpareTables(): Promise<SpareTables>;
  close(): Promise<void>;
}
