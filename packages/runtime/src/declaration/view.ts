import type { Table } from './table.ts';

/** A service's rows at one moment, for code that does no I/O. */
export interface View {
  readonly nowMs: number;
  get<State>(table: Table<State>, id: string): State | undefined;
}

/** For a row that the logs guarantee. */
export function existing<State>(view: View, table: Table<State>, id: string): State {
  const state = view.get(table, id);
  if (state === undefined) throw new Error(`${table.name} has no row ${JSON.stringify(id)}.`);
  return state;
}
