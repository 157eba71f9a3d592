import { fractionOf, type Rounding } from './rounding.ts';
import { sharedOut, sumOf } from './shares.ts';

/** What some units cost together. */
export interface Cost {
  amount: number;
  quantity: number;
}

/** The portion `times` / `over` of each cost, rounded for each unit, for each cost, or once. */
export function portionsOf(
  costs: readonly Cost[],
  times: number,
  over: number,
  { strategy, mode }: Rounding,
): number[] {
  const portion = (amount: number): number => fractionOf(amount, times, over, mode);
  if (strategy === 'perLine') return costs.map(({ amount }) => portion(amount));
  if (strategy === 'atTotal') {
    const amounts = costs.map(({ amount }) => amount);
    return sharedOut(portion(sumOf(amounts)), amounts);
  }
  return costs.map(({ amount, quantity }) => {
    if (quantity === 0) return 0;
    // A discount that does not divide evenly leaves some units dearer by one.
    const dearer = amount % quantity;
    const each = fractionOf(amount, 1, quantity, 'down');
    return (quantity - dearer) * portion(each) + dearer * portion(each + 1);
  });
}
