import { LIMITS } from '@holdfast/contracts';
import type { LineTotals, Problem, Settings, Totals } from '@holdfast/contracts';
import type { CatalogProduct } from '../catalog/products.ts';
import { cutsOf, type Discount } from './discounts.ts';
import { billionthsOfPercentage, fractionOf, WHOLE } from './rounding.ts';
import { sumOf } from './shares.ts';
import { shippingFor } from './shipping.ts';
import { levyVat, type Taxed } from './vat.ts';

export type { Discount };

export interface BasketLine {
  product: CatalogProduct;
  quantity: number;
}

/** What a shop's hooks have worked out in place of the catalog and the settings. */
export interface PriceOverrides {
  /** By product id. */
  vatRates?: Record<string, number> | undefined;
  shippingTotal?: number | undefined;
}

export interface Priced {
  totals: Totals;
  lines: LineTotals[];
  /** What each discount took off, in the order in which they were given. */
  saved: number[];
}

/** A line as it is worked on: `amount` falls with each discount. */
interface Line extends Taxed, BasketLine {}

interface Charge extends Taxed {
  code: string;
  name: string;
}

const SCOPES_IN_ORDER = ['lines', 'cart', 'shipping'] as const;

/** Takes off line discounts, then cart discounts, and levies VAT on what is left. */
export function priceLines(
  basket: readonly BasketLine[],
  discounts: readonly Discount[],
  settings: Settings,
  overrides: PriceOverrides = {},
): Priced {
  const { pricing } = settings;
  const lines = basket.map((line) => lineOf(line, pricing.defaultVatRate, overrides.vatRates));
  const shipping = shippingOf(basket, settings, overrides.shippingTotal);
  const saved = takeOff(discounts, lines, shipping, pricing);
  const charges = chargesOn(lines, settings);
  const costs = [...lines, shipping, ...charges];
  levyVat(costs, pricing);

  const subtotal = subtotalOf(basket);
  const vatTotal = sumOf(costs.map(({ vat }) => vat));
  const totals: Totals = {
    currency: settings.currency,
    pricesIncludeVat: pricing.pricesIncludeVat,
    itemCount: lines.length,
    totalQuantity: sumOf(lines.map(({ quantity }) => quantity)),
    subtotal,
    discountTotal: subtotal - amountOf(lines),
    shippingTotal: shipping.amount,
    shippingVat: shipping.vat,
    extraCharges: charges.map(({ code, name, amount, vat }) => ({ code, name, amount, vat })),
    extraChargesTotal: amountOf(charges),
    vatTotal,
    grandTotal: amountOf(costs) + (pricing.pricesIncludeVat ? 0 : vatTotal),
  };
  return { totals, lines: lines.map((line) => totalsOf(line, pricing.pricesIncludeVat)), saved };
}

export function subtotalOf(lines: readonly BasketLine[]): number {
  return lines.reduce((sum, line) => sum + listPriceOf(line), 0);
}

export function tooDear(lines: readonly BasketLine[]): Problem | null {
  const subtotal = subtotalOf(lines);
  if (subtotal <= LIMITS.orderValue) return null;
  const most = `at most ${LIMITS.orderValue} in the currency's minor unit`;
  const detail = `A cart or order may be worth ${most}, not ${subtotal}. Split it.`;
  return { code: 'AMOUNT_TOO_LARGE', detail };
}

function listPriceOf({ product, quantity }: BasketLine): number {
  return (product.price ?? 0) * quantity;
}

function amountOf(costs: readonly Taxed[]): number {
  return costs.reduce((sum, { amount }) => sum + amount, 0);
}

function lineOf(line: BasketLine, defaultRate: number, rates: PriceOverrides['vatRates']): Line {
  const { product, quantity } = line;
  // A product may well be called "constructor".
  const override =
    rates && Object.hasOwn(rates, product.productId) ? rates[product.productId] : undefined;
  const vatRate = override ?? product.vatRate ?? defaultRate;
  return { product, quantity, amount: listPriceOf(line), vatRate, vat: 0 };
}

function shippingOf(
  lines: readonly BasketLine[],
  { shipping, pricing }: Settings,
  override: number | undefined,
): Taxed {
  const amount = lines.length === 0 ? 0 : (override ?? shippingFor(lines, shipping));
  return { amount, quantity: 1, vatRate: shipping.vatRate ?? pricing.defaultVatRate, vat: 0 };
}

/** Lowers the lines and the shipping, and says what each discount saved. */
function takeOff(
  discounts: readonly Discount[],
  lines: Line[],
  shipping: Taxed,
  pricing: Settings['pricing'],
): number[] {
  const saved = discounts.map(() => 0);
  // A seller's price is not the shop's to lower.
  const shopsOwn = lines.filter(({ product }) => !product.listing);
  for (const scope of SCOPES_IN_ORDER) {
    discounts.forEach((discount, at) => {
      if (discount.scope !== scope) return;
      const { productIds, maxAmount = Infinity } = discount;
      const open = scope === 'shipping' ? lines : shopsOwn;
      const chosen = productIds
        ? open.filter(({ product }) => productIds.has(product.productId))
        : open;
      if (chosen.length === 0) return;
      const [costs, cuts] =
        scope === 'shipping'
          ? [[shipping], [Math.min(shipping.amount, maxAmount)]]
          : [chosen, cutsOf(discount, chosen, pricing)];
      const before = amountOf(costs);
      costs.forEach((cost, index) => (cost.amount -= Math.min(cuts[index] ?? 0, cost.amount)));
      saved[at] = before - amountOf(costs);
    });
  }
  return saved;
}

function chargesOn(lines: readonly Line[], { extraCharges, pricing }: Settings): Charge[] {
  if (lines.length === 0) return [];
  return extraCharges.map(({ code, name, amount, percentage = 0, vatRate }) => ({
    code,
    name,
    amount:
      amount ??
      fractionOf(amountOf(lines), billionthsOfPercentage(percentage), WHOLE, pricing.rounding.mode),
    quantity: 1,
    vatRate: vatRate ?? pricing.defaultVatRate,
    vat: 0,
  }));
}

function totalsOf(line: Line, pricesIncludeVat: boolean): LineTotals {
  const { product, quantity, amount, vatRate, vat } = line;
  const subtotal = listPriceOf(line);
  return {
    productId: product.productId,
    quantity,
    unitPrice: product.price,
    subtotal,
    discount: subtotal - amount,
    vatRate,
    vat,
    total: pricesIncludeVat ? amount : amount + vat,
  };
}
