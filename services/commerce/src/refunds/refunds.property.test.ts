import fc from 'fast-check';
import { sumOf } from '../pricing/shares.ts';
import { PayingShop } from './refunds.fixture.ts';

const upTo = (max: number, min = 0) => fc.integer({ min, max });

const purchases = fc.record({
  currency: fc.constantFrom('JPY', 'EUR', 'KWD'),
  pricesIncludeVat: fc.boolean(),
  discountAllocation: fc.constantFrom('proportional', 'byQuantity', 'lastItem'),
  defaultVatRate: fc.constantFrom(0, 0.077, 0.2),
  flat: upTo(999),
  percentage: upTo(100, 1),
  redeemPointsPerUnit: fc.constantFrom(1, 7, 100, 5000),
  points: upTo(400),
  storeCredit: upTo(3000),
  onShortage: fc.constantFrom('cancel', 'storeCredit'),
  lines: fc.array(fc.record({ price: upTo(9999), quantity: upTo(7, 1) }), {
    minLength: 1,
    maxLength: 4,
  }),
  // Each takes some units of a line's submission, or with 0 cancels it.
  losses: fc.array(fc.record({ line: upTo(3), units: upTo(3) }), { maxLength: 8 }),
});

function bought(purchase, rounding) {
  const { currency, flat, redeemPointsPerUnit, points, storeCredit, onShortage } = purchase;
  const { pricesIncludeVat, discountAllocation, defaultVatRate } = purchase;
  const shop = new PayingShop({
    currency,
    pricing: { pricesIncludeVat, discountAllocation, defaultVatRate, rounding },
    shipping: { flat },
    extraCharges: [{ code: 'fee', name: 'Fee', percentage: 1.5 }],
    loyalty: { enabled: true, redeemPointsPerUnit },
  });
  const items = purchase.lines.map(({ price, quantity }, index) => {
    shop.priced({ [`p${index}`]: price });
    return { productId: `p${index}`, quantity };
  });
  shop.campaign({ type: 'percentageDiscount', value: purchase.percentage });
  shop.give(points, storeCredit).buy(items, { points, storeCredit, onShortage });
  const { grandTotal, pointsValue, storeCreditUsed } = shop.order;
  expect(storeCreditUsed).toBe(Math.min(storeCredit, grandTotal - pointsValue));
  if (shop.order.payment) shop.pay();
  for (const item of items) shop.queue(item.productId, item);
  return { shop, items };
}

function returnedBy({ order }: PayingShop) {
  const of = (field: string) => sumOf(order.refunds.map((refund) => refund[field]));
  const credited = sumOf(order.shortages.map(({ credit }) => credit ?? 0));
  return { of, credited, value: of('amount') + of('storeCredit') + of('pointsValue') + credited };
}

const roundings = ['perItem', 'perLine', 'atTotal'].flatMap((strategy) =>
  ['halfUp', 'halfEven', 'down'].map((mode) => ({ strategy, mode })),
);

test.each(roundings)(
  'refunds never pass what each tender gave, and an undone order returns it all ($strategy, $mode)',
  (rounding) => {
    const property = fc.property(purchases, (purchase) => {
      const { shop, items } = bought(purchase, rounding);
      const left = new Map<string, number>(items.map((item) => [item.productId, item.quantity]));
      const everything = items.map((_, line) => ({ line, units: 0 }));
      for (const { line, units } of [...purchase.losses, ...everything]) {
        const { productId } = items[line % items.length];
        const remaining = left.get(productId)!;
        if (remaining === 0) continue;
        const quantity = Math.min(units || remaining, remaining);
        if (units === 0) shop.drop(productId);
        else shop.short(productId, { productId, quantity });
        left.set(productId, remaining - quantity);
        const [{ order }, { of }] = [shop, returnedBy(shop)];
        expect(sumOf(shop.cardRefunds)).toBeLessThanOrEqual(order.amountDue);
        expect(of('storeCredit')).toBeLessThanOrEqual(order.storeCreditUsed);
        expect(of('pointsReturned')).toBeLessThanOrEqual(order.pointsRedeemed);
        expect(of('pointsReversed')).toBeLessThanOrEqual(order.pointsToEarn);
      }
      expect(returnedBy(shop).value).toBe(shop.order.grandTotal);
      expect(sumOf(shop.cardRefunds)).toBe(returnedBy(shop).of('amount'));
    });
    fc.assert(property, { seed: 7, numRuns: 30 });
  },
);

test('a cancelled order leaves the card and both ledgers as they were', () => {
  const property = fc.property(purchases, fc.constantFrom(...roundings), (purchase, rounding) => {
    const { shop, items } = bought(purchase, rounding);
    for (const { productId } of items) shop.drop(productId);
    expect(sumOf(shop.cardRefunds)).toBe(shop.order.amountDue);
    expect(shop.balances).toStrictEqual({ points: purchase.points, credit: purchase.storeCredit });
  });
  fc.assert(property, { seed: 7, numRuns: 60 });
});
