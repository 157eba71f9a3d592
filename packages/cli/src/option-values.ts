import { InvalidArgumentError } from 'commander';

/** Reads an option's value as a whole number within these bounds. */
export function wholeNumber(least: number, most: number): (written: string) => number {
  return (written) => {
    const number = /^\d+$/.test(written) ? Number(written) : NaN;
    if (number >= least && number <= most) return number;
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}
