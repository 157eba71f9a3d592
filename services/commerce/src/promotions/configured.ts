import type { AppliedPromotion, Settings } from '@holdfast/contracts';
import type { Discount } from '../pricing/price-lines.ts';

/** A discount that no campaign gives, so it has no limits and goes with any other. */
export interface Perk extends Pick<AppliedPromotion, 'source' | 'name'> {
  discount: Discount;
}

type Configured = Settings['promotions'];

export function freeShipping({ freeShipping: terms }: Configured, subtotal: number): Perk[] {
  if (!terms || subtotal < terms.threshold) return [];
  return [{ source: 'freeShipping', name: 'Free shipping', discount: { scope: 'shipping' } }];
}

export function shippingMessages({ freeShipping: terms }: Configured, subtotal: number): string[] {
  const message = terms && (subtotal < terms.threshold ? terms.messageBelow : terms.message);
  return message === undefined ? [] : [message];
}

export function tierDiscount({ tiers }: Configured, subtotal: number): Perk[] {
  const step = tiers?.steps.findLast(({ from }) => subtotal >= from);
  if (!step) return [];
  const { percentage } = step;
  const cap = tiers?.maxDiscount === undefined ? {} : { maxAmount: tiers.maxDiscount };
  const discount: Discount = { scope: 'cart', percentage, ...cap };
  return [{ source: 'tier', name: `${percentage}% off the total`, discount }];
}

export function memberDiscount({ membershipLevels }: Configured, level: string | null): Perk[] {
  const isListed = level !== null && Object.hasOwn(membershipLevels, level);
  const percentage = isListed ? membershipLevels[level] : undefined;
  if (level === null || percentage === undefined) return [];
  const name = `${percentage}% off for ${level} members`;
  return [{ source: 'membership', name, discount: { scope: 'cart', percentage } }];
}
