import { LIMITS, minorUnitsOf, settingsSchema, describeIssues } from '@holdfast/contracts';
import { line, priced } from './basket.fixture.ts';
import { tooDear, type Discount } from './price-lines.ts';

const discountsOf = ({ lines }) => lines.map(({ discount }) => discount);

describe('discounts', () => {
  test.each(['cart', 'lines'] as const)('10%% off the %s, then VAT, both rounded down', (scope) => {
    const pricing = { defaultVatRate: 0.2, rounding: { strategy: 'atTotal', mode: 'down' } };
    const lines = [line('a', 2, 9999), line('b', 3, 3333)];
    expect(priced(lines, [{ scope, percentage: 10 }], { pricing }).totals).toMatchObject({
      subtotal: 29997,
      discountTotal: 2999,
      vatTotal: 5399,
      grandTotal: 32397,
    });
  });

  test('10.00 off three lines of 100.00 is 3.33, 3.33 and 3.34', () => {
    const lines = ['a', 'b', 'c'].map((id) => line(id, 1, 10000));
    const result = priced(lines, [{ scope: 'cart', amount: 1000 }]);
    expect(discountsOf(result)).toStrictEqual([333, 333, 334]);
    expect(result.totals.grandTotal).toBe(29000);
  });

  test.each([
    ['proportional', [300, 60, 40]],
    ['byQuantity', [100, 200, 100]],
    ['lastItem', [0, 200, 200]],
  ])('%s shares a cart discount', (discountAllocation, expected) => {
    const lines = [line('a', 1, 1500), line('b', 2, 150), line('c', 1, 200)];
    const result = priced(lines, [{ scope: 'cart', amount: 400 }], {
      pricing: { discountAllocation },
    });
    expect(discountsOf(result)).toStrictEqual(expected);
  });

  test('byQuantity passes on what a cheap line cannot take', () => {
    const pricing = { discountAllocation: 'byQuantity' };
    const lines = [line('a', 1, 1000), line('b', 9, 1)];
    const result = priced(lines, [{ scope: 'cart', amount: 100 }], { pricing });
    expect(discountsOf(result)).toStrictEqual([91, 9]);
  });

  test('line discounts come first, and reach only their products', () => {
    const discounts: Discount[] = [
      { scope: 'cart', percentage: 50 },
      { scope: 'lines', amount: 200, productIds: new Set(['a']) },
    ];
    const result = priced([line('a', 1, 1000), line('b', 1, 1000)], discounts);
    expect([result.saved, discountsOf(result)]).toStrictEqual([
      [900, 200],
      [600, 500],
    ]);
  });

  test.each(['cart', 'lines'] as const)('a cap bounds a discount on the %s in all', (scope) => {
    const lines = [line('a', 1, 3000), line('b', 1, 1000)];
    const result = priced(lines, [{ scope, percentage: 50, maxAmount: 400 }]);
    expect(discountsOf(result)).toStrictEqual([300, 100]);
  });
});

describe('VAT', () => {
  test.each([
    ['perLine', 3798],
    ['perItem', 3800],
  ])('10 × 3.60 at 5.5%% rounded %s', (strategy, total) => {
    const lines = [line('a', 10, 360, { vatRate: 0.055 })];
    expect(priced(lines, [], { pricing: { rounding: { strategy } } }).totals.grandTotal).toBe(
      total,
    );
  });

  test.each([
    ['halfUp', [3, 4, 3, 15]],
    ['halfEven', [2, 4, 3, 14]],
    ['down', [2, 3, 2, 14]],
  ])('%s rounds 2.5, 3.5, 2.6 and 14.5', (mode, expected) => {
    // In floating point, 100 × 0.145 falls just short of 14.5.
    const lines = [25, 35, 26].map((price) => line(`p${price}`, 1, price));
    lines.push(line('z', 1, 100, { vatRate: 0.145 }));
    const result = priced(lines, [], { pricing: { defaultVatRate: 0.1, rounding: { mode } } });
    expect(result.lines.map(({ vat }) => vat)).toStrictEqual(expected);
  });

  test('atTotal rounds once for each rate', () => {
    const pricing = { defaultVatRate: 0.1, rounding: { strategy: 'atTotal' } };
    const lines = [line('a', 1, 14), line('b', 1, 14), line('c', 1, 12, { vatRate: 0.2 })];
    expect(priced(lines, [], { pricing }).lines.map(({ vat }) => vat)).toStrictEqual([1, 2, 2]);
  });

  test('a price that includes VAT is what the buyer pays', () => {
    const pricing = { defaultVatRate: 0.2, pricesIncludeVat: true };
    const { totals } = priced([line('a', 1, 1200)], [], { pricing, shipping: { flat: 600 } });
    expect(totals).toMatchObject({ vatTotal: 300, shippingVat: 100, grandTotal: 1800 });
  });

  test("a hook's rate wins over the product's, and that over the default", () => {
    const lines = [line('a', 1, 100, { vatRate: 0.1 }), line('b', 1, 100, { vatRate: 0 })];
    lines.push(line('constructor', 1, 100));
    const result = priced(
      lines,
      [],
      { pricing: { defaultVatRate: 0.2 } },
      { vatRates: { a: 0.05 } },
    );
    expect(result.lines.map(({ vat }) => vat)).toStrictEqual([5, 0, 20]);
  });
});

describe('shipping and charges', () => {
  const settings = {
    pricing: { defaultVatRate: 0.2 },
    shipping: { flat: 500, vatRate: 0.1 },
    extraCharges: [
      { code: 'wrap', name: 'Wrapping', amount: 100, vatRate: 0 },
      { code: 'fee', name: 'Service', percentage: 2.5 },
    ],
  };

  test('each has its own VAT, and a percentage is of the discounted lines', () => {
    const { totals } = priced([line('a', 1, 3000)], [{ scope: 'cart', amount: 1000 }], settings);
    expect(totals).toMatchObject({
      shippingTotal: 500,
      shippingVat: 50,
      extraCharges: [
        { code: 'wrap', amount: 100, vat: 0 },
        { code: 'fee', amount: 50, vat: 10 },
      ],
      grandTotal: 3110,
    });
  });

  test('an empty cart has neither', () => {
    const { totals } = priced([], [], settings, { shippingTotal: 900 });
    expect(totals).toMatchObject({ shippingTotal: 0, extraCharges: [], grandTotal: 0 });
  });

  test('shipping is made free only once', () => {
    const free: Discount = { scope: 'shipping' };
    const { saved, totals } = priced([line('a', 1, 1)], [free, free], settings, {
      shippingTotal: 900,
    });
    expect(saved).toStrictEqual([900, 0]);
    expect(totals).toMatchObject({ shippingTotal: 0, shippingVat: 0, discountTotal: 0 });
  });

  const box = (heightMm: number) => ({ lengthMm: 250, widthMm: 100, heightMm });
  test.each([
    [{}, 400],
    [{ weightGrams: 500, dimensions: box(100) }, 400],
    [{ weightGrams: 501, dimensions: box(1) }, 900],
    [{ weightGrams: 1, dimensions: box(101) }, 900],
    [{ weightGrams: 2501 }, 2000],
  ])('two of %j ship for %d', (terms, amount) => {
    const weightBands = [
      { upToGrams: 1000, amount: 400 },
      { upToGrams: 5000, amount: 900 },
      { amount: 2000 },
    ];
    const { totals } = priced([line('a', 2, 1, terms)], [], { shipping: { weightBands } });
    expect(totals.shippingTotal).toBe(amount);
  });
});

test('a product without a price counts as 0', () => {
  const { lines } = priced([line('a', 3, null)], [{ scope: 'cart', amount: 5 }]);
  expect(lines).toMatchObject([{ unitPrice: null, discount: 0, total: 0 }]);
});

test('a cart past the limit is too dear, but can still be shown', () => {
  const dearest = line('a', LIMITS.orderValue / LIMITS.price, LIMITS.price);
  expect(tooDear([dearest])).toBeNull();
  expect(tooDear([dearest, line('b', 1, 1)])?.code).toBe('AMOUNT_TOO_LARGE');
  const lines = Array.from({ length: LIMITS.lines }, (_, index) =>
    line(`p${index}`, LIMITS.unitsInLine, LIMITS.price - index, { vatRate: 0.2 }),
  );
  const { totals } = priced(lines, [{ scope: 'cart', percentage: 33 }]);
  expect(totals.grandTotal).toBeGreaterThan(LIMITS.orderValue);
});

test('a currency has the decimals of ISO 4217', () => {
  expect(['JPY', 'HUF', 'USD', 'IQD'].map(minorUnitsOf)).toStrictEqual([0, 2, 2, 3]);
});

test.each([
  [{ currency: 'ABC' }, 'currency: Expected a currency code'],
  [{ pricing: { defaultVatRate: 20 } }, 'pricing.defaultVatRate: Expected a fraction'],
  [{ shipping: { flat: 4.99 } }, 'shipping.flat: Expected a whole number'],
  [{ shipping: { flat: 1, weightBands: [{ amount: 1 }] } }, 'not both'],
  [{ shipping: { weightBands: [{ upToGrams: 5, amount: 1 }] } }, 'none in the last band'],
  [{ shipping: { weightBands: [{ amount: 1 }, { amount: 2 }] } }, 'weightBands[0].upToGrams'],
  [{ extraCharges: [{ code: 'a', name: 'A' }] }, 'either amount or percentage'],
])('the settings %j are refused', (settings, message) => {
  expect(describeIssues(settingsSchema.safeParse(settings).error!)).toContain(message);
});
