import type { Settings } from '@holdfast/contracts';
import { portionsOf, type Cost } from './portions.ts';
import { billionthsOfRate, WHOLE } from './rounding.ts';

export interface Taxed extends Cost {
  vatRate: number;
  vat: number;
}

/** Sets the `vat` of each. `atTotal` rounds once for each rate, as an invoice lists VAT by rate. */
export function levyVat(costs: readonly Taxed[], pricing: Settings['pricing']): void {
  const byRate = new Map<number, Taxed[]>();
  for (const cost of costs) {
    if (cost.vatRate === 0 || cost.amount === 0) continue;
    const alike = byRate.get(cost.vatRate);
    if (alike) alike.push(cost);
    else byRate.set(cost.vatRate, [cost]);
  }
  for (const [vatRate, alike] of byRate) {
    const rate = billionthsOfRate(vatRate);
    const over = pricing.pricesIncludeVat ? WHOLE + rate : WHOLE;
    const portions = portionsOf(alike, rate, over, pricing.rounding);
    alike.forEach((cost, index) => (cost.vat = portions[index] ?? 0));
  }
}
