import { PUBLIC_EVENT_TYPES, type EventEnvelope, type Frame } from '@holdfast/contracts';
import type { EventQuery, ListQuery } from '../declaration/reader.ts';
import type { Table } from '../declaration/table.ts';
import type { MemoryDatabase } from './memory-database.ts';
import { MemoryTables } from './memory-tables.ts';
import type { Commit, ParkedMessages, SpareTables, Store } from './store.ts';

const OUTBOX_PAGE_COMMITS = 20;

/** `commit` and `writer` share the writer's connection, and so keep their order. */
export type Lane = 'commit' | 'writer' | 'pool';

/** The way to a database. It decides when each operation runs, and whether it does. */
export interface Line {
  readonly lost: Promise<unknown>;
  run<Result>(lane: Lane, operation: () => Result): Promise<Result>;
  close(): void;
}

/** The twin of the Postgres store, for one writer at a time. It refuses no content. */
export class MemoryStore implements Store {
  readonly opening: Store['opening'];
  readonly lost: Promise<unknown>;

  readonly parked: ParkedMessages = {
    add: (address, body, reason) =>
      this.pooled((database) => {
        const id = ++database.lastParkedId;
        database.parked.push({ id, parkedAtMs: Date.now(), address, body, reason });
      }),
    list: (afterId, limit) =>
      this.pooled(({ parked }) => parked.filter(({ id }) => id > afterId).slice(0, limit)),
    removeContaining: (text) =>
      this.pooled((database) => {
        database.parked = database.parked.filter(({ body }) => !body.includes(text));
      }),
    remove: (id) =>
      this.pooled(({ parked }) => {
        const index = parked.findIndex((message) => message.id === id);
        return index >= 0 && parked.splice(index, 1).length > 0;
      }),
  };

  constructor(
    private readonly database: MemoryDatabase,
    private readonly line: Line,
  ) {
    const { log, marks } = database;
    const head = { position: log.length, eventId: log.at(-1)?.event.id ?? null };
    this.opening = { head, marks, lostTables: [] };
    this.lost = line.lost;
  }

  commit(commit: Commit): Promise<boolean> {
    return this.line.run('commit', () => this.database.commit(commit));
  }

  load(table: Table, ids: readonly string[]): Promise<Map<string, string>> {
    return this.line.run('writer', () => this.database.schemaOf(table).load(table, ids));
  }

  list(table: Table, query: ListQuery): Promise<unknown[]> {
    return this.pooled((database) => database.schemaOf(table).list(table, query));
  }

  select(): Promise<unknown[]> {
    return Promise.reject(new Error('A store in memory runs no SQL.'));
  }

  count(table: Table, where: ListQuery['where']): Promise<number> {
    return this.pooled((database) => database.schemaOf(table).count(table, where));
  }

  due(table: Table, nowMs: number, limit: number): ReturnType<Store['due']> {
    return this.line.run('writer', () => this.database.schemaOf(table).due(table, nowMs, limit));
  }

  readEvents(afterPosition: number, limit: number): Promise<Frame['events']> {
    return this.pooled((database) => database.readEvents(afterPosition, limit));
  }

  eventIdAt(position: number): Promise<string | null> {
    return this.pooled(({ log }) => log[position - 1]?.event.id ?? null);
  }

  readOutbox(afterPosition: number): Promise<EventEnvelope[]> {
    return this.pooled(({ log, outbox }) =>
      outbox
        .filter(({ last }) => last > afterPosition)
        .slice(0, OUTBOX_PAGE_COMMITS)
        .flatMap(({ first, last }) => log.slice(Math.max(first - 1, afterPosition), last))
        .map(({ event }) => event)
        .filter(({ type }) => PUBLIC_EVENT_TYPES.has(type)),
    );
  }

  clearOutbox(throughPosition: number): Promise<void> {
    return this.pooled((database) => {
      database.outbox = database.outbox.filter(({ last }) => last > throughPosition);
    });
  }

  eventsAbout(query: EventQuery): Promise<EventEnvelope[]> {
    const { subject, descending = false, limit, untilMs = Infinity } = query;
    const { after = descending ? Infinity : 0 } = query;
    return this.pooled(({ log }) => {
      const events = log
        .filter((entry) => entry.subject === subject && entry.event.timestamp <= untilMs)
        .map(({ event }) => event)
        .filter(({ position }) => (descending ? position < after : position > after));
      return (descending ? events.reverse() : events).slice(0, limit);
    });
  }

  positionBefore(timeMs: number, head: number): Promise<number> {
    return this.pooled(
      ({ log }) => log.slice(0, head).findLastIndex(({ event }) => event.timestamp < timeMs) + 1,
    );
  }

  backlog(): ReturnType<Store['backlog']> {
    return this.pooled(({ outbox, parked }) => ({
      outboxDepth: outbox.length,
      parkedCount: parked.length,
    }));
  }

  openSpareTables(): Promise<SpareTables> {
    const spare = new MemoryTables();
    let frozen: MemoryTables | undefined;
    return this.pooled((database) => ({
      load: (table, ids) =>
        this.pooled(
          () => new Map([...spare.load(table, ids)].map(([id, json]) => [id, JSON.parse(json)])),
        ),
      save: (tables) => this.pooled(() => tables.forEach((change) => spare.save(change))),
      makeLive: () => this.line.run('commit', () => void (database.readModel = spare)),
      freezeLive: () =>
        this.pooled(() => {
          frozen = database.readModel.copy();
          return database.log.length;
        }),
      compare: (table, limit) =>
        this.pooled(() => (frozen ?? database.readModel).compare(spare, table, limit)),
      close: () => Promise.resolve(),
    }));
  }

  close(): Promise<void> {
    this.line.close();
    return Promise.resolve();
  }

  private pooled<Result>(operation: (database: MemoryDatabase) => Result): Promise<Result> {
    return this.line.run('pool', () => operation(this.database));
  }
}
