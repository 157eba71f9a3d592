import { kush, refused } from '../commerce.fixture.ts';
import { ANN, PayingShop } from '../refunds/refunds.fixture.ts';
import { shortOfTender, tenderFor } from './tender.ts';

const tender = (shop: PayingShop, total: number, choices = {}, owner = ANN) =>
  tenderFor(shop.view, owner, { points: 0, storeCredit: 0, ...choices }, total, shop.settings);

test.each([
  ['EUR', 32_397, 324],
  ['EUR', 32_349, 323],
  ['JPY', 323, 323],
  ['KWD', 323_970, 324],
])('in %s, %d earns %d points', (currency, total, points) => {
  expect(tender(new PayingShop({ currency }), total).pointsToEarn).toBe(points);
});

test('a guest earns no points, nor does anyone with loyalty off', () => {
  expect(tender(new PayingShop(), 1000, {}, 'guest:1').pointsToEarn).toBe(0);
  expect(tender(new PayingShop({ loyalty: {} }), 1000).pointsToEarn).toBe(0);
});

test('points pay first, then credit, and neither pays more than the total', () => {
  const shop = new PayingShop().give(700, 700);
  expect(tender(shop, 1000, { points: 700, storeCredit: 700 })).toStrictEqual({
    ...{ pointsRedeemed: 700, pointsValue: 700, storeCreditUsed: 300 },
    ...{ amountDue: 0, pointsToEarn: 0 },
  });
});

test('points that buy less than a minor unit stay in the account', () => {
  const shop = new PayingShop({ currency: 'JPY' }).give(250, 0);
  expect(tender(shop, 1000, { points: 250 })).toMatchObject({
    pointsRedeemed: 200,
    pointsValue: 2,
  });
});

test.each([
  ['CHOOSE_POINTS', 'ADJUST_POINTS', 'INSUFFICIENT_POINTS'],
  ['CHOOSE_STORE_CREDIT', 'ADJUST_STORE_CREDIT', 'INSUFFICIENT_CREDIT'],
] as const)('a balance that went after %s refuses the checkout', (choose, adjust, code) => {
  const shop = new PayingShop().give(300, 300).holding(ANN, kush(1));
  shop.command(choose, { owner: ANN, amount: 300 });
  shop.command(adjust, { owner: ANN, amount: -1, reason: 'Error' });
  expect(shop.checkOut(ANN)).toStrictEqual(refused(code, '299'));
});

test('a cart may choose no more than the balance, and an operator may take no more', () => {
  const shop = new PayingShop().give(300, 400).holding(ANN, kush(1));
  const choose = (amount: number) => shop.command('CHOOSE_POINTS', { owner: ANN, amount });
  expect(choose(301)).toStrictEqual(refused('INSUFFICIENT_POINTS', '300'));
  choose(300);
  expect(shop.cartOf(ANN)).toMatchObject({ grandTotal: 1000, amountDue: 700 });
  const taken = shop.command('ADJUST_STORE_CREDIT', { owner: ANN, amount: -401, reason: 'Error' });
  expect(taken).toStrictEqual(refused('INSUFFICIENT_CREDIT', '400'));
});

test('with loyalty off no points are chosen, given or spent', () => {
  const shop = new PayingShop({ loyalty: {} });
  const input = { owner: ANN, amount: 1, reason: 'Welcome' };
  expect(shop.command('CHOOSE_POINTS', input)).toStrictEqual(refused('NOT_ENABLED'));
  expect(shop.command('ADJUST_POINTS', input)).toStrictEqual(refused('NOT_ENABLED'));
  const chosenBefore = { points: 1, storeCredit: 0 };
  const problem = shortOfTender(shop.view, ANN, chosenBefore, 1000, shop.settings);
  expect(problem?.code).toBe('INSUFFICIENT_POINTS');
});
