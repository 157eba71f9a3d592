import type { BasketLine } from '../pricing/price-lines.ts';

/** What is priced, and for whom: a cart's held lines, or those of a direct order. */
export interface Basket {
  owner: string;
  membershipLevel: string | null;
  lines: BasketLine[];
  /** As `promotionCode` reads them. */
  coupons: string[];
}

export function isGuest(owner: string): boolean {
  return owner.startsWith('guest:');
}
