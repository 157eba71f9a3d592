import fc from 'fast-check';
import { line, priced } from './basket.fixture.ts';
import { fractionOf } from './rounding.ts';
import { shareOf, sumOf } from './shares.ts';

const RUNS = { seed: 7, numRuns: 40 };
const upTo = (max: number) => fc.oneof(fc.nat(Math.min(max, 20)), fc.nat(max));
const maybe = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { nil: undefined });
const rate = fc.constantFrom(0, 0.055, 0.08875, 0.2, 1);
const percentage = fc.oneof(
  fc.constant(100),
  fc.nat(10_000).map((hundredths) => hundredths / 100),
);

const baskets = fc
  .array(fc.tuple(upTo(999), fc.option(upTo(1_000_000_000)), fc.option(rate)), { maxLength: 8 })
  .map((all) =>
    all.map(([more, price, vatRate], at) => line(`p${at}`, more + 1, price, { vatRate })),
  );
const discount = fc
  .tuple(
    fc.record({
      scope: fc.constantFrom('lines', 'cart', 'shipping'),
      productIds: maybe(fc.subarray(['p0', 'p1', 'p2', 'p3']).map((ids) => new Set(ids))),
      maxAmount: maybe(upTo(1_000_000_000)),
    }),
    fc.oneof(fc.record({ percentage }), fc.record({ amount: upTo(1_000_000_000) })),
  )
  .map(([reach, size]) => ({ ...reach, ...size }));
const fees = fc.record({ flat: upTo(5000), vatRate: rate, percentage });

const everySetting = ['perItem', 'perLine', 'atTotal'].flatMap((strategy) =>
  ['halfUp', 'halfEven', 'down'].flatMap((mode) =>
    ['proportional', 'byQuantity', 'lastItem'].flatMap((discountAllocation) =>
      [false, true].map((pricesIncludeVat) => ({
        rounding: { strategy, mode },
        discountAllocation,
        pricesIncludeVat,
      })),
    ),
  ),
);

test.each(everySetting)('the parts add up and none is negative under %j', (pricing) => {
  const currencies = fc.constantFrom('JPY', 'USD', 'KWD');
  const discounts = fc.array(discount, { maxLength: 4 });
  const addsUp = fc.property(baskets, discounts, fees, currencies, (basket, off, fee, currency) => {
    const { totals, lines, saved } = priced(basket, off, {
      currency,
      pricing: { ...pricing, defaultVatRate: 0.19 },
      shipping: { flat: fee.flat, vatRate: fee.vatRate },
      extraCharges: [{ code: 'fee', name: 'Fee', percentage: fee.percentage }],
    });
    const sum = (rows, field) => sumOf(rows.map((row) => row[field]));
    const added = (vat: number) => (pricing.pricesIncludeVat ? 0 : vat);
    const feeVat = totals.shippingVat + sum(totals.extraCharges, 'vat');
    const feeTotal = totals.shippingTotal + totals.extraChargesTotal + added(feeVat);
    expect(totals).toMatchObject({
      currency,
      subtotal: sum(lines, 'subtotal'),
      discountTotal: sum(lines, 'discount'),
      extraChargesTotal: sum(totals.extraCharges, 'amount'),
      vatTotal: sum(lines, 'vat') + feeVat,
      grandTotal: sum(lines, 'total') + feeTotal,
    });
    const shippingSaved = (basket.length > 0 ? fee.flat : 0) - totals.shippingTotal;
    expect(sumOf(saved)).toBe(totals.discountTotal + shippingSaved);
    expect(saved.filter((amount, at) => amount > (off[at].maxAmount ?? Infinity))).toEqual([]);
    expect(lines.map(({ total }) => total)).toStrictEqual(
      lines.map(({ subtotal, discount, vat }) => subtotal - discount + added(vat)),
    );
    const amounts = lines.flatMap(({ discount, vat, total }) => [discount, vat, total - vat]);
    amounts.push(...saved, feeVat, totals.shippingTotal, totals.grandTotal);
    expect(amounts.filter((amount) => !Number.isSafeInteger(amount) || amount < 0)).toEqual([]);
  });
  fc.assert(addsUp, RUNS);
});

test.each(['proportional', 'byQuantity', 'lastItem'])('%s shares out all of a discount', (way) => {
  const isWhole = fc.property(baskets, upTo(2_000_000_000), (basket, amount) => {
    const pricing = { discountAllocation: way };
    const { totals } = priced(basket, [{ scope: 'cart', amount }], { pricing });
    expect(totals.discountTotal).toBe(Math.min(amount, totals.subtotal));
  });
  fc.assert(isWhole, { ...RUNS, numRuns: 200 });
});

test("a line's shares add up, however its units are taken", () => {
  const takings = fc.array(upTo(100_000), { maxLength: 9 });
  const addsUp = fc.property(fc.maxSafeNat(), takings, (total, some) => {
    const counts = [...some, 1];
    const shares = counts.map((count, at) =>
      shareOf(total, sumOf(counts), sumOf(counts.slice(0, at)), count),
    );
    expect(sumOf(shares)).toBe(total);
    expect(Math.min(...shares)).toBeGreaterThanOrEqual(0);
  });
  fc.assert(addsUp, { ...RUNS, numRuns: 300 });
});

test('a fraction is exact where floating point is not', () => {
  const isExact = fc.property(fc.maxSafeNat(), upTo(1_000_000_000), (amount, times) => {
    const halfUp = (2n * BigInt(amount) * BigInt(times) + 1_000_000_000n) / 2_000_000_000n;
    expect(BigInt(fractionOf(amount, times, 1_000_000_000, 'halfUp'))).toBe(halfUp);
  });
  fc.assert(isExact, { ...RUNS, numRuns: 300 });
});
