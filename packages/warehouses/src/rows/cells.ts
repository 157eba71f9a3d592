import { identifier, LIMITS, storable } from '@holdfast/contracts';
import { z } from 'zod';

/** A value is there but makes no sense. A reader gives null for one that is not there. */
export const UNREADABLE = Symbol('unreadable');
export type Cell<Value> = Value | null | typeof UNREADABLE;

const LAST_TIME_MS = Date.UTC(9999, 11, 31, 23, 59, 59, 999);
const MAX_QUOTED_LENGTH = 60;
const DECIMAL = /^\s*[-+]?\d+(\.\d+)?\s*$/;
const isoTime = z.union([z.iso.datetime({ offset: true }), z.iso.date()]);

function isBlank(value: unknown): boolean {
  return value === undefined || value === null || (typeof value === 'string' && !value.trim());
}

/** Exact text. It is never cleaned, since a cleaned id would name something else. */
export function readId(value: unknown): Cell<string> {
  if (isBlank(value)) return null;
  if (Number.isSafeInteger(value)) return String(value);
  const { data } = identifier.safeParse(value);
  // U+FFFD stands where the bytes were not UTF-8, and makes different ids look alike.
  return data === undefined || data.includes('\uFFFD') ? UNREADABLE : data;
}

/** Text that is only shown, so it is cleaned rather than refused. */
export function readLabel(value: unknown): string | null {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' && !isBlank(value) ? storable(value, LIMITS.nameLength) : null;
}

export function readNumber(value: unknown): Cell<number> {
  if (isBlank(value)) return null;
  const number = typeof value === 'string' && DECIMAL.test(value) ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : UNREADABLE;
}

/** Epoch milliseconds or ISO 8601. The caller rounds a fraction in the direction that is safe. */
export function readTime(value: unknown, round: (timeMs: number) => number): Cell<number> {
  const { data: iso } = typeof value === 'string' ? isoTime.safeParse(value) : { data: undefined };
  const timeMs = iso === undefined ? readNumber(value) : Date.parse(iso);
  if (typeof timeMs !== 'number') return timeMs;
  return timeMs >= 0 && timeMs <= LAST_TIME_MS ? round(timeMs) : UNREADABLE;
}

export function readable<Value>(cell: Cell<Value>): Value | null {
  return cell === UNREADABLE ? null : cell;
}

export function fieldsOf(row: unknown): Record<string, unknown> {
  return typeof row === 'object' && row !== null ? (row as Record<string, unknown>) : {};
}

/** A warehouse's value, short and storable, for a warning. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value !== null) return 'an object';
  if (typeof value !== 'string') return String(value);
  const isLong = value.length > MAX_QUOTED_LENGTH;
  return JSON.stringify(isLong ? `${value.slice(0, MAX_QUOTED_LENGTH)}…` : value);
}
