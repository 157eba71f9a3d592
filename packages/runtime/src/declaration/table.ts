import type { EventType, LoggedEvent, Payload } from '@holdfast/contracts';

export type ColumnValue = string | number | boolean | null | string[];

/** Entities by id. A row is `id`, the `state` as JSON, and the columns that are searched. */
export interface Table<State = unknown> {
  readonly name: string;
  /** The event types that it is folded from. None for primary state, which no rebuild touches. */
  readonly types: ReadonlySet<EventType>;
  readonly columnNames: readonly string[];
  columnsOf(state: State): Record<string, ColumnValue>;
  /** When the entity's deadline falls, if it has one. */
  dueAtMs(state: State): number | null;
  /** The row that an event changes, if any. */
  idOf(event: LoggedEvent): string | null;
  fold(state: State | undefined, event: LoggedEvent): State | undefined;
}

export interface TableDefinition<State> {
  name: string;
  /** The payload fields that make up a row's id. */
  key?: readonly string[];
  /** Events that make the row if there is none yet. `evolve` runs after that. */
  opens?: { [Type in EventType]?: (payload: Payload<Type>, event: LoggedEvent<Type>) => State };
  /** Each returns a new state, or undefined to delete the row. */
  evolve?: {
    [Type in EventType]?: (
      state: State,
      payload: Payload<Type>,
      event: LoggedEvent<Type>,
    ) => State | undefined;
  };
  skips?: (event: LoggedEvent) => boolean;
  columns?: Record<string, (state: State) => ColumnValue>;
  dueAtMs?: (state: State) => number | null;
}

type Opener<State> = (payload: unknown, event: LoggedEvent) => State;
type Evolver<State> = (state: State, payload: unknown, event: LoggedEvent) => State | undefined;

export function defineTable<State>(definition: TableDefinition<State>): Table<State> {
  const { name, key = [], skips, dueAtMs } = definition;
  const opens = (definition.opens ?? {}) as Partial<Record<EventType, Opener<State>>>;
  const evolve = (definition.evolve ?? {}) as Partial<Record<EventType, Evolver<State>>>;
  const columns = Object.entries({ ...definition.columns, ...(dueAtMs && { due_at_ms: dueAtMs }) });
  return {
    name,
    types: new Set(Object.keys({ ...opens, ...evolve }) as EventType[]),
    columnNames: columns.map(([column]) => column),
    columnsOf(state) {
      const values: Record<string, ColumnValue> = {};
      for (const [column, of] of columns) values[column] = of(state);
      return values;
    },
    dueAtMs: (state) => dueAtMs?.(state) ?? null,
    idOf(event) {
      if (skips?.(event)) return null;
      const payload: Record<string, unknown> = event.payload;
      return rowId(...key.map((field) => requireText(payload[field], event.type, field)));
    },
    fold(state, event) {
      const current = state ?? opens[event.type]?.(event.payload, event);
      if (current === undefined) throw new Error(`${event.type} names no row of ${name}.`);
      const next = evolve[event.type];
      return next ? next(current, event.payload, event) : current;
    },
  };
}

/** The id of the row with these key fields. A table with no key has one row. */
export function rowId(...parts: string[]): string {
  return parts.length === 1 && parts[0] !== undefined ? parts[0] : JSON.stringify(parts);
}

function requireText(value: unknown, type: string, field: string): string {
  if (typeof value !== 'string') throw new Error(`${type} has no ${field} to name its row by.`);
  return value;
}
