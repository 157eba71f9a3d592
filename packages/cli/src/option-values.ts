import { duration } from '@holdfast/contracts';
import { InvalidArgumentError } from 'commander';

/** Reads an option's value as a whole number within these bounds. */
export function wholeNumber(least: number, most: number): (written: string) => number {
  return (written) => {
    const number = /^\d+$/.test(written) ? Number(written) : NaN;
    if (number >= least && number <= most) return number;
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

/** Reads a time, or how long ago it was. */
export function readTime(written: string): string {
  const isIso = /^\d{4}-\d\d-\d\d(T|$)/.test(written);
  const timeMs = isIso
    ? Date.parse(written)
    : Date.now() - (duration.safeParse(written).data ?? NaN);
  if (!Number.isNaN(timeMs)) return new Date(timeMs).toISOString();
  throw new InvalidArgumentError(
    'Expected a time such as 2027-03-04T10:00:00Z, or 30s, 15m, 2h, 7d, up to 3650d.',
  );
}
