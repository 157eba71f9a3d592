import type { LoggedEvent } from '@holdfast/contracts';
import type { EventQuery, ListQuery, Reader } from '../declaration/reader.ts';
import type { Table } from '../declaration/table.ts';
import { Latch } from '../latch.ts';
import type { Store } from '../store/store.ts';
import type { EntityCache } from './entity-cache.ts';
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

  list<State>(table: Table<State>, query: ListQuery): Promise<State[]> {
    return this.store.list(table, query) as Promise<State[]>;
  }

  count(table: Table, where: ListQuery['where']): Promise<number> {
    return this.store.count(table, where);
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
