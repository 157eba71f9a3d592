import type { Settings } from '@holdfast/contracts';
import { portionsOf, type Cost } from './portions.ts';
import { billionthsOfPercentage, fractionOf, WHOLE } from './rounding.ts';
import { sharedOut, sumOf } from './shares.ts';

type Pricing = Settings['pricing'];

/** Has a `percentage` or an `amount`, unless it is for shipping. */
export interface Discount {
  /** Reckoned on each line; reckoned on their sum and then shared out; or makes shipping free. */
  scope: 'lines' | 'cart' | 'shipping';
  /** Absent for all lines. */
  productIds?: ReadonlySet<string> | undefined;
  percentage?: number | undefined;
  amount?: number | undefined;
  maxAmount?: number | undefined;
}

/** What a discount takes off each of these lines, which is never more than the line costs. */
export function cutsOf(discount: Discount, lines: readonly Cost[], pricing: Pricing): number[] {
  const { scope, percentage, amount = 0, maxAmount = Infinity } = discount;
  const rate = percentage === undefined ? undefined : billionthsOfPercentage(percentage);
  if (scope === 'lines') {
    const cuts =
      rate === undefined
        ? lines.map((line) => Math.min(amount, line.amount))
        : portionsOf(lines, rate, WHOLE, pricing.rounding);
    return sumOf(cuts) > maxAmount ? sharedOut(maxAmount, cuts) : cuts;
  }
  const sum = sumOf(lines.map((line) => line.amount));
  const offered = rate === undefined ? amount : fractionOf(sum, rate, WHOLE, pricing.rounding.mode);
  return ALLOCATIONS[pricing.discountAllocation](Math.min(offered, maxAmount, sum), lines);
}

const ALLOCATIONS = { proportional, byQuantity, lastItem };

function proportional(total: number, lines: readonly Cost[]): number[] {
  const amounts = lines.map(({ amount }) => amount);
  return sharedOut(total, amounts);
}

/** What a cheap line cannot take goes to the others, in proportion to what is left of them. */
function byQuantity(total: number, lines: readonly Cost[]): number[] {
  const quantities = lines.map(({ amount, quantity }) => (amount > 0 ? quantity : 0));
  const shares = sharedOut(total, quantities);
  const cuts = lines.map(({ amount }, index) => Math.min(amount, shares[index] ?? 0));
  const room = lines.map(({ amount }, index) => amount - (cuts[index] ?? 0));
  const passedOn = sharedOut(Math.max(total - sumOf(cuts), 0), room);
  return cuts.map((cut, index) => cut + (passedOn[index] ?? 0));
}

/** What the last line cannot take goes to the one before it. */
function lastItem(total: number, lines: readonly Cost[]): number[] {
  let left = total;
  const cuts = lines.toReversed().map(({ amount }) => {
    const cut = Math.min(amount, left);
    left -= cut;
    return cut;
  });
  return cuts.reverse();
}
