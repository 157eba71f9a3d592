import { event } from '@holdfast/contracts';
import { haze, kush, refused } from '../commerce.fixture.ts';
import { ShortOrder } from '../shortages/shortages.fixture.ts';
import { PayingShop } from './refunds.fixture.ts';

const SHIPPING = { shipping: { flat: 490 } };

function paid(shop: PayingShop, items = [kush(3)], options = {}) {
  shop.buy(items, options).pay();
  shop.queue('first', ...items);
  return shop;
}

test('three lines of 100.00 with 10.00 off are refunded one by one, 290.00 in all', () => {
  const shop = new PayingShop().priced({ a: 10_000, b: 10_000, c: 10_000 });
  const lines = ['a', 'b', 'c'].map((productId) => ({ productId, quantity: 1 }));
  paid(shop.campaign({ type: 'amountDiscount', value: 1000 }), lines);
  expect(shop.order.items.map(({ discount }) => discount)).toStrictEqual([333, 333, 334]);
  for (const line of lines) shop.short('first', line);
  expect(shop.cardRefunds).toStrictEqual([9667, 9667, 9666]);
});

test('shipping comes back only with the last unit', () => {
  const shop = new PayingShop(SHIPPING).buy([kush(1), haze(1)]);
  shop.pay();
  shop.queue('first', kush(1));
  shop.queue('second', haze(1));
  shop.drop('first');
  shop.drop('second');
  expect(shop.cardRefunds).toStrictEqual([1000, 990]);
});

test('a credited shortage is not refunded too, even when the rest is cancelled', () => {
  const shop = paid(new PayingShop(SHIPPING), [kush(3)], { onShortage: 'storeCredit' });
  shop.short('first', kush(1));
  expect([shop.cardRefunds, shop.balances.credit]).toStrictEqual([[], 1000]);
  shop.drop('first');
  expect([shop.cardRefunds, shop.balances.credit]).toStrictEqual([[2490], 1000]);
});

test('a shortage that is heard after its cancellation is not made good again', () => {
  const shop = paid(new PayingShop(), [kush(3)], { onShortage: 'storeCredit' });
  shop.drop('first');
  shop.short('first', kush(1));
  expect([shop.cardRefunds, shop.balances.credit]).toStrictEqual([[3000], 0]);
});

test('a gift is the first to be short, and is worth nothing', () => {
  const shop = new PayingShop().campaign({ type: 'gift', productId: 'kush', quantity: 1 });
  shop.ask([kush(2)]);
  shop.commitOrder(kush(3));
  shop.pay();
  expect(shop.order.items).toMatchObject([{ quantity: 3, giftQuantity: 1, total: 2000 }]);
  shop.queue('first', kush(3));
  shop.short('first', kush(1));
  expect(shop.cardRefunds).toStrictEqual([]);
  shop.short('first', kush(1));
  expect(shop.cardRefunds).toStrictEqual([1000]);
});

test('a cancelled substitute is worth the units that it replaced, and is owed without payments', () => {
  const shop = new ShortOrder('substitute');
  shop.short(2);
  shop.search();
  shop.answer('haze');
  shop.queue('second', 'haze', 2);
  expect(shop.order.refunds).toStrictEqual([]);
  shop.report('second', 'SUBMISSION_CANCELLED');
  expect(shop.order.refunds).toMatchObject([
    { status: 'owed', amount: 2000, lines: [{ productId: 'kush', amount: 2000 }] },
  ]);
});

test('value goes back to card, credit and points as they paid, and earned points are reversed', () => {
  const shop = paid(new PayingShop().give(300, 600), [kush(3)], { points: 300, storeCredit: 600 });
  expect(shop.balances).toStrictEqual({ points: 21, credit: 0 });
  shop.short('first', kush(1));
  expect([shop.cardRefunds, shop.balances]).toStrictEqual([[700], { points: 114, credit: 200 }]);
});

test('points that were spent before their order was refunded become a debt', () => {
  const shop = paid(new PayingShop());
  shop.command('ADJUST_POINTS', { owner: 'customer:ann', amount: -30, reason: 'Spent in store' });
  shop.drop('first');
  expect(shop.balances.points).toBe(-30);
  expect(shop.command('CHOOSE_POINTS', { owner: 'customer:ann', amount: 1 })).toStrictEqual(
    refused('INSUFFICIENT_POINTS', '-30'),
  );
});

test('a failed refund needs attention, even on a cancelled order, until an operator settles it', () => {
  const shop = paid(new PayingShop());
  shop.drop('first');
  const refund = { ...shop.payment, refundId: shop.order.refunds[0].id, amount: 3000 };
  const settle = () => shop.command('SETTLE_REFUND', refund);
  shop.hear(event('REFUND_SUCCEEDED', refund));
  expect(settle()).toStrictEqual(refused('NOT_MARKABLE', 'succeeded'));
  shop.hear(event('REFUND_FAILED', { ...refund, reason: 'expired_or_canceled_card' }));
  expect([shop.order.refunds[0].status, shop.needsAttention]).toStrictEqual(['failed', true]);
  shop.hear(event('REFUND_QUEUED', refund));
  expect(settle()).toStrictEqual(refused('NOT_MARKABLE', 'pending'));
  shop.hear(event('REFUND_FAILED', { ...refund, reason: 'expired_or_canceled_card' }));
  settle();
  expect([shop.order.refunds[0].status, shop.needsAttention]).toStrictEqual(['settled', false]);
});
