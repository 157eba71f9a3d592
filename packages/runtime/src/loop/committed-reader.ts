import type { LoggedEvent } from '@holdfast/contracts';
import type { EventQuery, ListQuery, Reader, SqlQuery } from '../declaration/reader.ts';
import type { Table } from '../declaration/table.ts';
import type { View } from '../declaration/view.ts';
import { Latch } from '../latch.ts';
import type { Store } from '../store/store.ts';
import type { EntityCache } from './entity-cache.ts';
import { Rows } from './rows.ts';
import type { WriteLoop } from './write-loop.ts';

export class CommittedReader implements Reader {
  constructor(
    private readonly store: Store,
    private readonly cache: EntityCache,
    private readonly loop: WriteLoop,
    private readonly signal: AbortSignal,
  ) {}

  nowMs(): number {
    return Date.now();
  }

  async get<State>(table: Table<State>, id: string): Promise<State | undefined> {
    const entry = this.cache.peek(table, id);
    const state = entry ? entry.state : (await this.cache.load(table, [id])).get(id);
    return state as State | undefined;
  }

  async getMany<State>(
    table: Table<State>,
    ids: readonly string[],
  ): Promise<(State | undefined)[]> {
    const entries = ids.map((id) => this.cache.peek(table, id));
    const missing = ids.filter((_, index) => !entries[index]);
    const loaded = missing.length > 0 ? await this.cache.load(table, missing) : null;
    return ids.map((id, index) => (entries[index]?.state ?? loaded?.get(id)) as State | undefined);
  }

  async read<Value>(compute: (view: View) => Value): Promise<Value> {
    // What the cache has is never older than this, but it may drop a row that was just loaded.
    const loaded = new Rows<unknown>();
    for (;;) {
      const missing = new Rows<true>();
      const get = <State>(table: Table<State>, id: string): State | undefined => {
        const entry = this.cache.peek(table, id);
        if (entry) return entry.state as State | undefined;
        if (!loaded.of(table).has(id)) missing.of(table).set(id, true);
        return loaded.of(table).get(id) as State | undefined;
      };
      try {
        const value = compute({ nowMs: Date.now(), get });
        if (missing.byTable.size === 0) return value;
      } catch (error) {
        if (missing.byTable.size === 0) throw error;
      }
      for (const [table, ids] of missing.byTable) {
        const states = await this.cache.load(table, [...ids.keys()]);
        for (const id of ids.keys()) loaded.of(table).set(id, states.get(id));
      }
    }
  }

  list<State>(table: Table<State>, query: ListQuery): Promise<State[]> {
    return this.store.list(table, query) as Promise<State[]>;
  }

  count(table: Table, where: ListQuery['where']): Promise<number> {
    return this.store.count(table, where);
  }

  select<Row>(query: SqlQuery): Promise<Row[]> {
    return this.store.select(query) as Promise<Row[]>;
  }

  events(query: EventQuery): Promise<LoggedEvent[]> {
    return this.store.eventsAbout(query) as Promise<LoggedEvent[]>;
  }

  async waitFor<State>(
    table: Table<State>,
    id: string,
    test: (state: State | undefined) => boolean,
    timeoutMs: number,
  ): Promise<State | undefined> {
    const untilMs = Date.now() + timeoutMs;
    const changed = new Latch(this.signal);
    const stopWatching = this.loop.onCommit(({ changes }) => {
      if (changes.of(table).has(id)) changed.ring();
    });
    try {
      for (;;) {
        const state = await this.get(table, id);
        if (test(state) || Date.now() >= untilMs || this.signal.aborted) return state;
        await changed.wait(untilMs - Date.now());
      }
    } finally {
      stopWatching();
    }
  }
}
