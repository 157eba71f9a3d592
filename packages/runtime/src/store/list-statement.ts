import pg from 'pg';
import type { Condition, ListQuery } from '../declaration/reader.ts';
import type { Table } from '../declaration/table.ts';
import { sqlName, type Statement } from './commit-statement.ts';

export function listStatement(table: Table, query: ListQuery): Statement {
  const { where, containing = {}, anyOf = {}, descending = false, after, limit } = query;
  const orderBy = pg.escapeIdentifier(query.orderBy);
  const values: unknown[] = [limit];
  const conditions = [...matching(where, values), `${orderBy} IS NOT NULL`];
  for (const [column, part] of Object.entries(containing)) {
    conditions.push(`strpos(${pg.escapeIdentifier(column)}, $${values.push(part)}) > 0`);
  }
  for (const [column, choices] of Object.entries(anyOf)) {
    const each = choices.map((choice) => meeting(pg.escapeIdentifier(column), choice, values));
    if (each.length > 0) conditions.push(`(${each.join(' OR ')})`);
  }
  if (after !== undefined) {
    conditions.push(`${orderBy} ${descending ? '<' : '>'} $${values.push(after)}`);
  }
  const text = `
    SELECT state FROM ${sqlName(table)} WHERE ${conditions.join(' AND ')}
    ORDER BY ${orderBy} ${descending ? 'DESC' : 'ASC'} LIMIT $1`;
  return { text, values };
}

export function countStatement(table: Table, where: ListQuery['where']): Statement {
  const values: unknown[] = [];
  const conditions = ['true', ...matching(where, values)].join(' AND ');
  return { text: `SELECT count(*)::float8 FROM ${sqlName(table)} WHERE ${conditions}`, values };
}

/** LIKE can use a trigram index, and a bound of type bigint an index on any column of numbers. */
function meeting(column: string, condition: Condition, values: unknown[]): string {
  const bind = (value: unknown): string => `$${values.push(value)}`;
  if ('equals' in condition) {
    return `${column} ${condition.equals === null ? 'IS NULL' : `= ${bind(condition.equals)}`}`;
  }
  if ('contains' in condition) {
    return `${column} LIKE ${bind(`%${condition.contains.replace(/[\\%_]/g, '\\$&')}%`)}`;
  }
  const bound = (value: number): string =>
    `${bind(value)}::${Number.isSafeInteger(value) ? 'bigint' : 'float8'}`;
  const { from, to } = condition;
  return [
    `${column} IS NOT NULL`,
    ...(from === undefined ? [] : [`${column} >= ${bound(from)}`]),
    ...(to === undefined ? [] : [`${column} <= ${bound(to)}`]),
  ].join(' AND ');
}

function matching(where: ListQuery['where'] = {}, values: unknown[]): string[] {
  return Object.entries(where).map(([column, value]) => {
    const operator = Array.isArray(value) ? '@>' : '=';
    return `${pg.escapeIdentifier(column)} ${operator} $${values.push(value)}`;
  });
}
