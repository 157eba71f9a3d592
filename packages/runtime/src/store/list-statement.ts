import pg from 'pg';
import type { ListQuery } from '../declaration/reader.ts';
import type { Table } from '../declaration/table.ts';
import { sqlName, type Statement } from './commit-statement.ts';

export function listStatement(table: Table, query: ListQuery): Statement {
  const { where, containing = {}, descending = false, after, limit } = query;
  const orderBy = pg.escapeIdentifier(query.orderBy);
  const values: unknown[] = [limit];
  const conditions = [...matching(where, values), `${orderBy} IS NOT NULL`];
  for (const [column, part] of Object.entries(containing)) {
    conditions.push(`strpos(${pg.escapeIdentifier(column)}, $${values.push(part)}) > 0`);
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

function matching(where: ListQuery['where'] = {}, values: unknown[]): string[] {
  return Object.entries(where).map(([column, value]) => {
    const operator = Array.isArray(value) ? '@>' : '=';
    return `${pg.escapeIdentifier(column)} ${operator} $${values.push(value)}`;
  });
}
