import { EVENT_VERSION, type LoggedEvent, type Marks, type NewEvent } from '@holdfast/contracts';
import type { Draft, Outcome } from '../declaration/draft.ts';
import { idempotencyKeys, personalData } from '../declaration/primary-tables.ts';
import type { Service } from '../declaration/service.ts';
import type { Table } from '../declaration/table.ts';
import { Rows } from './rows.ts';

export type Attempt<Value> = { value: Value } | { error: unknown };

/** The ticket of a command that has an idempotency key is this, and the key. */
export const KEY_TICKET = 'key:';
const KEY_LIFE_MS = 24 * 3600e3;

/** What a draft starts from. */
export interface Basis {
  service: Pick<Service, 'name' | 'tables'>;
  position: number;
  marks: Marks;
  nowMs: number;
  newId: () => string;
  read: (table: Table, id: string) => unknown;
}

/** Gathers the decisions of one commit. Each is applied whole or not at all. */
export class BatchDraft implements Draft {
  readonly nowMs: number;
  readonly events: LoggedEvent[] = [];
  /** Undefined is a deleted row. */
  readonly changes = new Rows<unknown>();
  readonly settled: { ticket: string; outcome: Outcome }[] = [];
  marks: Marks;
  correlationId = '';
  private undo: (() => void)[] = [];
  private failures: unknown[] = [];

  constructor(private readonly basis: Basis) {
    this.nowMs = basis.nowMs;
    this.marks = basis.marks;
  }

  attempt<Value>(decide: (draft: BatchDraft) => Value, correlationId: string): Attempt<Value> {
    const { events, settled, marks } = this;
    const [eventCount, settledCount] = [events.length, settled.length];
    this.undo = [];
    this.correlationId = correlationId;
    try {
      return { value: this.whole(() => decide(this)) };
    } catch (error) {
      for (const step of this.undo.reverse()) step();
      events.length = eventCount;
      settled.length = settledCount;
      this.marks = marks;
      return { error };
    }
  }

  /**
   * Runs a step to its end, and then throws its first failure. A row that is not loaded yet makes
   * a fold fail, and going on finds the other such rows, so that they are all loaded at once.
   */
  whole<Value>(step: () => Value): Value {
    const outer = this.failures;
    const failures: unknown[] = (this.failures = []);
    try {
      const value = step();
      if (failures.length === 0) return value;
    } catch (error) {
      failures.push(error);
    } finally {
      this.failures = outer;
    }
    throw failures[0];
  }

  newId(): string {
    return this.basis.newId();
  }

  get<State>(table: Table<State>, id: string): State | undefined {
    const changed = this.changes.of(table);
    return (changed.has(id) ? changed.get(id) : this.basis.read(table, id)) as State | undefined;
  }

  put<State>(table: Table<State>, id: string, state: State | undefined): void {
    const changed = this.changes.of(table);
    const before = changed.get(id);
    this.undo.push(changed.has(id) ? () => changed.set(id, before) : () => changed.delete(id));
    changed.set(id, state);
  }

  record(...events: NewEvent[]): void {
    for (const event of events) {
      const logged = this.stamp(event);
      this.events.push(logged);
      if (event.personal) this.put(personalData, event.personal.id, event.personal);
      for (const table of this.basis.service.tables) {
        if (table.types.has(event.type)) this.fold(table, logged);
      }
    }
  }

  settle(ticket: string, outcome: Outcome): void {
    this.settled.push({ ticket, outcome });
    if (!ticket.startsWith(KEY_TICKET)) return;
    const key = ticket.slice(KEY_TICKET.length);
    const record = this.get(idempotencyKeys, key);
    const expiresAtMs = this.nowMs + KEY_LIFE_MS;
    if (record) this.put(idempotencyKeys, key, { ...record, outcome, expiresAtMs });
  }

  forgetPersonalData(id: string): void {
    if (this.get(personalData, id)) this.put(personalData, id, undefined);
  }

  private fold(table: Table, event: LoggedEvent): void {
    try {
      const id = table.idOf(event);
      if (id !== null) this.put(table, id, table.fold(this.get(table, id), event));
    } catch (error) {
      this.failures.push(error);
    }
  }

  private stamp(event: NewEvent): LoggedEvent {
    return {
      id: this.newId(),
      version: EVENT_VERSION,
      timestamp: this.nowMs,
      source: this.basis.service.name,
      position: this.basis.position + this.events.length + 1,
      correlationId: this.correlationId,
      ...event,
    };
  }
}
