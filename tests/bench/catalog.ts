export const HOT_PRODUCT = 'hot-product';
export const SOLD_OUT_PRODUCT = 'sold-out-product';
export const SPREAD_PRODUCTS = Array.from({ length: 1000 }, (_, n) => `product-${n}`);
export const OPENING_UNITS = 1_000_000_000;
/** Another shopper holds them all before the first round. */
export const SOLD_OUT_UNITS = 10;

export const CATEGORIES = 20;

const product = (id: string, category: number, quantity: number) => ({
  id,
  sku: id.toUpperCase(),
  name: `The ${id}`,
  category: `Category ${category}`,
  batchId: 'B-1',
  quantity,
});

/** What every server sells. The sold-out product shares a category, and so has alternatives. */
export const CATALOG = [
  product(HOT_PRODUCT, 0, OPENING_UNITS),
  product(SOLD_OUT_PRODUCT, 1, SOLD_OUT_UNITS),
  ...SPREAD_PRODUCTS.map((id, n) => product(id, n % CATEGORIES, OPENING_UNITS)),
];

export interface Units {
  available: number;
  held: number;
  sold: number;
}

/** By product id. */
export type Stock = Map<string, Units>;

export function openingStock(): Stock {
  return new Map(
    CATALOG.map(({ id, quantity }) => {
      const held = id === SOLD_OUT_PRODUCT ? quantity : 0;
      return [id, { available: quantity - held, held, sold: 0 }];
    }),
  );
}

export function requireStock(name: string, found: Stock, expected: Stock): void {
  for (const [id, units] of expected) {
    const [is, shouldBe] = [found.get(id), units].map((each) => JSON.stringify(each));
    if (is !== shouldBe) throw new Error(`${name} has ${is} of ${id}. Expected ${shouldBe}.`);
  }
}
