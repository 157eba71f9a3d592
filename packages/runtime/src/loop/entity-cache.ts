import { LRUCache } from 'lru-cache';
import type { Table } from '../declaration/table.ts';
import type { Store } from '../store/store.ts';

/** As JSON. The objects take about three times that. */
const MAX_CHARACTERS = 12 * 1024 * 1024;
const ENTRY_OVERHEAD = 120;

/** A state of undefined is a row that is known not to exist. */
export interface Entry {
  state: unknown;
}

/**
 * Committed rows. It cannot go stale: this process is the only writer, and the store runs loads
 * and commits one after the other.
 */
export class EntityCache {
  private readonly entries = new LRUCache<string, Entry>({ maxSize: MAX_CHARACTERS });

  constructor(private readonly store: Store) {}

  peek(table: Table, id: string): Entry | undefined {
    return this.entries.get(`${table.name} ${id}`);
  }

  set(table: Table, id: string, state: unknown, characters: number): void {
    const size = ENTRY_OVERHEAD + id.length + characters;
    this.entries.set(`${table.name} ${id}`, { state }, { size });
  }

  clear(): void {
    this.entries.clear();
  }

  /** Reads rows from the store, and returns those that exist. */
  async load(table: Table, ids: readonly string[]): Promise<Map<string, unknown>> {
    const stored = await this.store.load(table, ids);
    const states = new Map<string, unknown>();
    for (const id of ids) {
      const json = stored.get(id);
      if (json !== undefined) states.set(id, JSON.parse(json));
      this.set(table, id, states.get(id), json?.length ?? 0);
    }
    return states;
  }
}
