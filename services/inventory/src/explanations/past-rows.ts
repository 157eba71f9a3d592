import type { LoggedEvent } from '@holdfast/contracts';
import type { Table } from '@holdfast/runtime/rules';

/** The rows that one subject's events had made by some point of the log. */
export class PastRows {
  private constructor(private readonly byTable: Map<Table, Map<string, unknown>>) {}

  static empty(tables: readonly Table[]): PastRows {
    return new PastRows(new Map(tables.map((table) => [table, new Map<string, unknown>()])));
  }

  get size(): number {
    return [...this.byTable.values()].reduce((sum, rows) => sum + rows.size, 0);
  }

  get<State>(table: Table<State>, id: string): State | undefined {
    return this.byTable.get(table)?.get(id) as State | undefined;
  }

  /** The oldest come first. */
  all<State>(table: Table<State>): State[] {
    return [...(this.byTable.get(table)?.values() ?? [])] as State[];
  }

  fold(event: LoggedEvent): void {
    for (const [table, rows] of this.byTable) {
      const id = table.types.has(event.type) ? table.idOf(event) : null;
      if (id === null) continue;
      const state = table.fold(rows.get(id), event);
      if (state === undefined) rows.delete(id);
      else rows.set(id, state);
    }
  }

  /** A fold never changes a state, so the copy shares them. */
  copy(): PastRows {
    return new PastRows(new Map([...this.byTable].map(([table, rows]) => [table, new Map(rows)])));
  }
}
