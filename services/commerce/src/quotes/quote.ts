import type { Buyer, Quote, Settings, WantedLine } from '@holdfast/contracts';
import { existing, type View } from '@holdfast/runtime/rules';
import { products } from '../catalog/products.ts';
import type { BasketLine } from '../pricing/price-lines.ts';
import type { Basket } from '../promotions/basket.ts';
import { promote } from '../promotions/promote.ts';
import { tenderFor, type TenderChoices } from '../tender/tender.ts';

/** What a shop's hooks computed. */
export type Overrides = NonNullable<Parameters<typeof promote>[3]>;

export interface Pricing {
  promoted: ReturnType<typeof promote>;
  quote: Quote;
}

/** A line with a price of its own, as a claim has, is reckoned at that. */
export function basketLines(
  view: View,
  lines: readonly (WantedLine & { price?: number | null })[],
): BasketLine[] {
  // All are asked for before any is missed, so that those not in memory are loaded together.
  const found = lines.map(({ productId }) => view.get(products, productId));
  return lines.map(({ productId, quantity, price }, index) => {
    const product = found[index] ?? existing(view, products, productId);
    return { product: price === undefined ? product : { ...product, price }, quantity };
  });
}

export function basketOf(
  view: View,
  { owner, membershipLevel }: Buyer,
  lines: readonly WantedLine[],
  coupons: string[],
): Basket {
  const level = membershipLevel ?? null;
  return { owner, membershipLevel: level, lines: basketLines(view, lines), coupons };
}

/** The one reckoning behind a cart, its order and the charge. */
export function priceBasket(
  view: View,
  basket: Basket,
  choices: TenderChoices,
  settings: Settings,
  overrides?: Overrides,
): Pricing {
  const promoted = promote(view, basket, settings, overrides);
  const { totals, coupons, appliedPromotions, gifts, lines } = promoted;
  const tender = tenderFor(view, basket.owner, choices, totals.grandTotal, settings);
  return { promoted, quote: { ...totals, ...tender, coupons, appliedPromotions, gifts, lines } };
}

export function quoteOf(
  view: View,
  basket: Basket,
  choices: TenderChoices,
  settings: Settings,
  overrides?: Overrides,
): Quote {
  return priceBasket(view, basket, choices, settings, overrides).quote;
}
