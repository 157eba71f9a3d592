import { kush, typesOf } from '../commerce.fixture.ts';
import { creditLedger } from '../credit/ledger.ts';
import { ShortOrder } from './shortages.fixture.ts';

test('short units are cancelled, and the rest of the order goes on', () => {
  const shop = new ShortOrder('cancel');
  expect(shop.short(2).at(-2)).toMatchObject({ type: 'SHORTAGE_CANCELLED', payload: kush(2) });
  expect([shop.standing, shop.balance()]).toStrictEqual([['short', null], 0]);
});

test('each short unit is credited once, at the price of the order', () => {
  const shop = new ShortOrder('storeCredit');
  shop.change('kush', { price: 1 });
  shop.short(2);
  shop.short(1);
  expect(shop.all(creditLedger.entries)).toMatchObject([
    { amount: 2000, balance: 2000, orderId: shop.orderId },
    { amount: 1000, balance: 3000, orderId: shop.orderId },
  ]);
});

test.each([null, 0])('units at a price of %s are cancelled, with no entry', (price) => {
  const shop = new ShortOrder('storeCredit', { kush: price });
  shop.short(2);
  expect([shop.remedies, shop.all(creditLedger.entries)]).toStrictEqual([
    ['cancelled: noPrice'],
    [],
  ]);
});

test('a later cancellation leaves out the units that were credited', () => {
  const shop = new ShortOrder('storeCredit');
  shop.short(2);
  expect(shop.report('first', 'SUBMISSION_CANCELLED').at(-1)).toMatchObject({
    type: 'ORDER_CANCELLED',
    payload: { items: [kush(3)] },
  });
  expect(shop.balance()).toBe(2000);
});

test.each(['storeCredit', 'substitute'] as const)(
  'a buyer who has asked to cancel gets no %s',
  (choice) => {
    const shop = new ShortOrder(choice);
    shop.cancel();
    shop.short(2);
    expect(shop.remedies).toStrictEqual(['cancelled: cancellationRequested']);
  },
);

test('an order with nothing left stays short until it is cancelled, which happens once', () => {
  const shop = new ShortOrder('cancel');
  shop.short(5);
  expect(shop.standing).toStrictEqual(['short', null]);
  shop.cancel();
  expect(shop.standing).toStrictEqual(['cancelled', 'done']);
  expect(typesOf(shop.report('first', 'SUBMISSION_CANCELLED'))).not.toContain('ORDER_CANCELLED');
});

test("a merge moves a guest's credit, once, even with no cart", () => {
  const shop = new ShortOrder('storeCredit');
  shop.short(2);
  const merge = () => shop.command('MERGE_CARTS', { owner: 'customer', guest: 'ann' });
  merge();
  expect([merge().events, shop.balance(), shop.balance('customer')]).toStrictEqual([[], 0, 2000]);
});
