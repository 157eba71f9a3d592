import type { Table } from '../declaration/table.ts';
import type { RowChange } from '../store/store.ts';

/** Values by table and id. */
export class Rows<Value> {
  readonly byTable = new Map<Table, Map<string, Value>>();

  of(table: Table): Map<string, Value> {
    let rows = this.byTable.get(table);
    if (!rows) this.byTable.set(table, (rows = new Map<string, Value>()));
    return rows;
  }

  /** The tables that have any. */
  filled(): [Table, Map<string, Value>][] {
    return [...this.byTable].filter(([, rows]) => rows.size > 0);
  }
}

export function serialise(
  states: Map<string, unknown>,
  isNew: (id: string) => boolean,
): RowChange[] {
  return [...states].map(([id, state]) => ({
    id,
    state,
    json: state === undefined ? '' : JSON.stringify(state),
    isNew: isNew(id),
  }));
}
