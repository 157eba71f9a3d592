import { settingsSchema, type ProductTerms, type WrittenSettings } from '@holdfast/contracts';
import { NO_TERMS } from '../catalog/products.ts';
import { priceLines, type BasketLine, type Discount, type PriceOverrides } from './price-lines.ts';

export function line(
  productId: string,
  quantity: number,
  price: number | null,
  terms: Partial<ProductTerms> = {},
): BasketLine {
  const identity = { productId, sku: productId, name: productId, category: null };
  return {
    quantity,
    product: { ...identity, ...NO_TERMS, stakePercentage: null, price, ...terms },
  };
}

export function priced(
  lines: BasketLine[],
  discounts: Discount[] = [],
  settings: WrittenSettings = {},
  overrides?: PriceOverrides,
) {
  return priceLines(lines, discounts, settingsSchema.parse(settings), overrides);
}
