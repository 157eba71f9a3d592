import { isDeepStrictEqual } from 'node:util';
import { storable } from '@holdfast/contracts';
import type { RowDifference } from '../store/store.ts';

const MAX_VALUE_LENGTH = 120;

/** Names the row, and the first field in it that differs. */
export function describeDifference(table: string, { id, live, folded }: RowDifference): string {
  const row = `${table} ${JSON.stringify(id)}`;
  if (live === null) return `${row} is missing.`;
  if (folded === null) return `${row} is in the read model, but not in the log.`;
  const { path, one, other } = firstDifference(live, folded, []);
  return `${row}: ${path.join('.')} is ${quote(one)}, but the log gives ${quote(other)}.`;
}

function firstDifference(
  one: unknown,
  other: unknown,
  path: string[],
): { path: string[]; one: unknown; other: unknown } {
  if (!hasFields(one) || !hasFields(other)) return { path, one, other };
  const key = Object.keys({ ...one, ...other }).find((k) => !isDeepStrictEqual(one[k], other[k]));
  if (key === undefined) return { path, one, other };
  return firstDifference(one[key], other[key], [...path, key]);
}

function hasFields(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function quote(value: unknown): string {
  const json = value === undefined ? 'absent' : JSON.stringify(value);
  return json.length > MAX_VALUE_LENGTH ? `${storable(json, MAX_VALUE_LENGTH)}…` : json;
}
