import type { Settings } from '@holdfast/contracts';

export type Rounding = Settings['pricing']['rounding'];

/** A rate is a whole number of billionths before it meets money. This is 100%. */
export const WHOLE = 1_000_000_000;

export function billionthsOfRate(rate: number): number {
  return Math.round(rate * WHOLE);
}

export function billionthsOfPercentage(percentage: number): number {
  return Math.round(percentage * (WHOLE / 100));
}

/** `amount` × `times` / `over`, exactly, rounded once. All are whole, and none is negative. */
export function fractionOf(
  amount: number,
  times: number,
  over: number,
  mode: Rounding['mode'],
): number {
  const product = amount * times;
  if (Number.isSafeInteger(product)) {
    const remainder = product % over;
    return rounded((product - remainder) / over, remainder, over, mode);
  }
  const [large, divisor] = [BigInt(amount) * BigInt(times), BigInt(over)];
  return rounded(Number(large / divisor), Number(large % divisor), over, mode);
}

function rounded(whole: number, remainder: number, over: number, mode: Rounding['mode']): number {
  if (mode === 'down' || 2 * remainder < over) return whole;
  const staysEven = mode === 'halfEven' && 2 * remainder === over && whole % 2 === 0;
  return staysEven ? whole : whole + 1;
}
