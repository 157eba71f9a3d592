import { fractionOf } from './rounding.ts';

/**
 * The share of `total` for `count` more of `quantity` units, after `before` of them have had theirs.
 * However the units are taken, their shares add up to `total`.
 */
export function shareOf(total: number, quantity: number, before: number, count: number): number {
  if (quantity === 0) return 0;
  const upTo = (units: number): number =>
    fractionOf(total, Math.min(units, quantity), quantity, 'down');
  return upTo(before + count) - upTo(before);
}

/** Each share is less than one minor unit from its exact value, and a weight of 0 gets nothing. */
export function sharedOut(total: number, weights: readonly number[]): number[] {
  const allWeight = sumOf(weights);
  let before = 0;
  return weights.map((weight) => {
    const share = shareOf(total, allWeight, before, weight);
    before += weight;
    return share;
  });
}

export function sumOf(amounts: readonly number[]): number {
  return amounts.reduce((sum, amount) => sum + amount, 0);
}
