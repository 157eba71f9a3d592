import { duration, invalidField, ProblemError, toIsoTime } from '@holdfast/contracts';
import type { ImportOptions } from '@holdfast/contracts';

/** The clock that wrote a time may be a little ahead of ours. */
const FUTURE_TOLERANCE_MS = 1000;
const TIME_IN_NAME = /(\d{4})-?(\d\d)-?(\d\d)T(\d\d)[-:]?(\d\d)(?:[-:]?(\d\d))?Z/;

export interface CountSpan {
  earliestMs: number;
  latestMs: number;
}

/**
 * When a file's count was taken. A file is saved some time after its count, so one that does not
 * say is taken to be as old as a count can be: doubt keeps orders deducted.
 */
export function countSpan(
  { asOf, savedAt }: Pick<ImportOptions, 'asOf' | 'savedAt'>,
  arrivedAtMs: number,
  maxCountAgeMs: number,
): CountSpan {
  if (asOf === undefined) {
    const latestMs = Math.min(arrivedAtMs, savedAt === undefined ? Infinity : Date.parse(savedAt));
    return { earliestMs: latestMs - maxCountAgeMs, latestMs };
  }
  const ageMs = asOf === 'now' ? 0 : duration.safeParse(asOf).data;
  const saidMs = ageMs === undefined ? Date.parse(asOf) : arrivedAtMs - ageMs;
  if (Number.isNaN(saidMs)) throw new ProblemError(invalidField('asOf', `${asOf} is no time`));
  if (saidMs > arrivedAtMs + FUTURE_TOLERANCE_MS) {
    const message = `${asOf} is in the future; it is now ${toIsoTime(arrivedAtMs)}`;
    throw new ProblemError(invalidField('asOf', message));
  }
  const atMs = Math.min(saidMs, arrivedAtMs);
  return { earliestMs: atMs, latestMs: atMs };
}

/** The UTC time in a name such as `stock-20270304T0900Z.csv`. */
export function asOfInName(name: string): string | undefined {
  const [, year, month = '', day = '', hour = '', minute = '', second = '00'] =
    TIME_IN_NAME.exec(name) ?? [];
  return year && `${year}-${month}-${day}T${hour}:${minute}:${second}Z`;
}
