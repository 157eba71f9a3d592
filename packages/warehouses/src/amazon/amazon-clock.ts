import type { Answer } from '../requests/answer.ts';
import { readable, readTime } from '../rows/cells.ts';
import { WarehouseError } from '../warehouse-error.ts';

/** Amazon writes its times in whole seconds, so each stands for a span. */
export const SECOND_MS = 1000;

export function endOfSecond(timeMs: number): number {
  return (Math.floor(timeMs / SECOND_MS) + 1) * SECOND_MS - 1;
}

/** The latest moment that a written time can mean. */
export function readLatestMs(written: unknown): number | null {
  const timeMs = readable(readTime(written, Math.floor));
  return timeMs === null ? null : endOfSecond(timeMs);
}

/** The second in which Amazon answered. No body tells its clock, so only the header can. */
export function answeredSecondMs(answer: Answer): number {
  const date = answer.header('date') ?? '';
  const timeMs = date.endsWith(' GMT') ? Date.parse(date) : NaN;
  if (!Number.isNaN(timeMs)) return timeMs;
  const problem = `Amazon's answer to ${answer.requestName} has no readable Date header`;
  throw new WarehouseError('unknown', `${problem}. Check that no proxy removes it.`);
}
