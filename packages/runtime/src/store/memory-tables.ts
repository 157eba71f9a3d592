import { isDeepStrictEqual } from 'node:util';
import type { Condition, ListQuery } from '../declaration/reader.ts';
import type { ColumnValue, Table } from '../declaration/table.ts';
import type { Commit, SpareTables, Store } from './store.ts';

interface Row {
  json: string;
  columns: Record<string, ColumnValue> & { id: string };
}

/** One schema's tables. Rows are kept as JSON, so that no reader shares an object with a writer. */
export class MemoryTables {
  constructor(private readonly tables = new Map<string, Map<string, Row>>()) {}

  copy(): MemoryTables {
    return new MemoryTables(new Map([...this.tables].map(([name, rows]) => [name, new Map(rows)])));
  }

  save({ table, rows }: Commit['tables'][number]): void {
    for (const { id, state, json } of rows) {
      if (state === undefined) this.rowsOf(table).delete(id);
      else this.rowsOf(table).set(id, { json, columns: { ...table.columnsOf(state), id } });
    }
  }

  load(table: Table, ids: readonly string[]): Map<string, string> {
    const found = ids.flatMap((id) => this.rowsOf(table).get(id) ?? []);
    return new Map(found.map(({ columns, json }) => [columns.id, json]));
  }

  list(table: Table, query: ListQuery): unknown[] {
    const { where, containing = {}, orderBy, descending = false, after, limit } = query;
    const direction = descending ? -1 : 1;
    const parts = Object.entries(containing);
    const choices = Object.entries(query.anyOf ?? {});
    return this.matching(table, where)
      .filter(({ columns }) => choices.every(([name, any]) => meetsOne(columns[name], any)))
      .filter(({ columns }) => columns[orderBy] !== null)
      .filter(({ columns }) => parts.every(([name, part]) => contains(columns[name], part)))
      .filter(
        ({ columns }) => after === undefined || direction * order(columns[orderBy], after) > 0,
      )
      .sort((one, other) => direction * order(one.columns[orderBy], other.columns[orderBy]))
      .slice(0, limit)
      .map(({ json }): unknown => JSON.parse(json));
  }

  count(table: Table, where: ListQuery['where']): number {
    return this.matching(table, where).length;
  }

  due(table: Table, nowMs: number, limit: number): Awaited<ReturnType<Store['due']>> {
    const dated = [...this.rowsOf(table).values()]
      .flatMap(({ columns: { id, due_at_ms: atMs } }) =>
        typeof atMs === 'number' ? [{ id, atMs }] : [],
      )
      .sort((one, other) => one.atMs - other.atMs);
    const due = dated.filter(({ atMs }) => atMs <= nowMs).slice(0, limit);
    return { ids: due.map(({ id }) => id), earliestMs: dated[0]?.atMs ?? null };
  }

  /** Takes these tables for the live ones. */
  compare(
    folded: MemoryTables,
    table: Table,
    limit: number,
  ): Awaited<ReturnType<SpareTables['compare']>> {
    const [own, others] = [this.rowsOf(table), folded.rowsOf(table)];
    const rows = [...new Set([...own.keys(), ...others.keys()])]
      .sort()
      .map((id) => ({ id, live: whole(own.get(id)), folded: whole(others.get(id)) }))
      .filter((row) => !isDeepStrictEqual(row.live, row.folded));
    return { count: rows.length, rows: rows.slice(0, limit) };
  }

  private matching(table: Table, where: ListQuery['where'] = {}): Row[] {
    const conditions = Object.entries(where);
    return [...this.rowsOf(table).values()].filter(({ columns }) =>
      conditions.every(([name, wanted]) => matches(columns[name], wanted)),
    );
  }

  private rowsOf({ name }: Table): Map<string, Row> {
    let rows = this.tables.get(name);
    if (!rows) this.tables.set(name, (rows = new Map<string, Row>()));
    return rows;
  }
}

function whole(row: Row | undefined): unknown {
  return row ? { ...row.columns, state: JSON.parse(row.json) as unknown } : null;
}

/** As in SQL, null equals nothing. */
function matches(value: ColumnValue | undefined, wanted: ColumnValue): boolean {
  if (!Array.isArray(wanted)) return wanted !== null && value === wanted;
  return Array.isArray(value) && wanted.every((item) => value.includes(item));
}

function meetsOne(value: ColumnValue | undefined, conditions: readonly Condition[]): boolean {
  return conditions.length === 0 || conditions.some((condition) => meets(value, condition));
}

function meets(value: ColumnValue | undefined, condition: Condition): boolean {
  if ('equals' in condition) return value === condition.equals;
  if ('contains' in condition) return contains(value, condition.contains);
  const { from = -Infinity, to = Infinity } = condition;
  return typeof value === 'number' && value >= from && value <= to;
}

function contains(value: ColumnValue | undefined, part: string): boolean {
  return typeof value === 'string' && value.includes(part);
}

/** The first value is a column's, and gives the type. Text goes by its bytes, as in collation C. */
function order(one: ColumnValue | undefined, other: ColumnValue | undefined): number {
  if (typeof one === 'number') return one - Number(other);
  return Buffer.compare(Buffer.from(String(one)), Buffer.from(String(other)));
}
