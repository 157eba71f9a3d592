import { event } from '@holdfast/contracts';
import { kush, SOLD_OUT, typesOf } from '../commerce.fixture.ts';
import { ANN, PayingShop, TIME_LIMIT } from '../refunds/refunds.fixture.ts';

test('an order waits for its payment, and then is released and earns its points, once', () => {
  const shop = new PayingShop().buy([kush(2)]);
  expect(shop.order).toMatchObject({ status: 'paymentPending', payment: { status: 'pending' } });
  expect(typesOf(shop.log)).not.toContain('ORDER_RELEASED');
  expect(typesOf(shop.pay())).toStrictEqual([
    'ORDER_PAID',
    'ORDER_RELEASED',
    'LOYALTY_POINTS_CHANGED',
  ]);
  expect([shop.pay(), shop.advance(TIME_LIMIT)]).toStrictEqual([[], []]);
  expect([shop.order.status, shop.balances.points]).toStrictEqual(['paid', 20]);
});

test('a declined payment may be tried again, and a decline heard after success changes nothing', () => {
  const shop = new PayingShop().buy([kush(2)]);
  const declined = event('PAYMENT_FAILED', { ...shop.payment, code: 'declined', message: 'No.' });
  shop.hear(declined);
  expect(shop.order.status).toBe('paymentFailed');
  shop.hear(event('PAYMENT_ATTEMPTED', shop.payment));
  expect(shop.order.status).toBe('paymentPending');
  shop.pay();
  expect(shop.hear(declined)).toStrictEqual([]);
});

test('an order with nothing due is released at once', () => {
  const shop = new PayingShop().give(0, 5000).buy([kush(2)], { storeCredit: 5000 });
  expect(shop.order).toMatchObject({ status: 'placed', payment: null, storeCreditUsed: 2000 });
  expect(typesOf(shop.log)).toContain('ORDER_RELEASED');
});

test.each([
  ['cancelled', (shop: PayingShop) => shop.cancel()],
  ['past its time', (shop: PayingShop) => shop.advance(TIME_LIMIT)],
])('an unpaid order that is %s gives back its stock, points and credit, once', (_, end) => {
  const shop = new PayingShop().give(300, 400).buy([kush(2)], { points: 300, storeCredit: 400 });
  expect(shop.balances).toStrictEqual({ points: 0, credit: 0 });
  expect(typesOf(end(shop))).toStrictEqual([
    'PAYMENT_WITHDRAWN',
    'ORDER_WITHDRAWN',
    'LOYALTY_POINTS_CHANGED',
    'STORE_CREDIT_CHANGED',
    'ORDER_CANCELLED',
  ]);
  expect([shop.cancel(), shop.advance(TIME_LIMIT)]).toStrictEqual([[], []]);
  expect(shop.balances).toStrictEqual({ points: 300, credit: 400 });
  expect(shop.order).toMatchObject({ status: 'cancelled', cancellation: 'done', refunds: [] });
});

test("an unpaid order gives back its campaign's use", () => {
  const shop = new PayingShop().campaign(
    { type: 'amountDiscount', value: 100 },
    { usageLimitTotal: 1 },
  );
  expect(shop.buy([kush(1)]).order.discountTotal).toBe(100);
  shop.cancel();
  expect(shop.buy([kush(1)]).order.discountTotal).toBe(100);
});

test('a payment after the stock has gone is refunded once, and releases nothing', () => {
  const shop = new PayingShop().buy([kush(1)]);
  shop.advance(TIME_LIMIT);
  expect(typesOf(shop.pay())).toStrictEqual(['ORDER_REFUND_GRANTED', 'REFUND_REQUESTED']);
  expect(shop.pay()).toStrictEqual([]);
  expect(shop.order).toMatchObject({
    status: 'cancelled',
    refunds: [{ reason: 'late', amount: 1000, status: 'pending' }],
  });
});

test('a payment past the deadline is good until the cancellation is recorded', () => {
  const shop = new PayingShop().buy([kush(1)]);
  shop.nowMs += 2 * TIME_LIMIT;
  shop.pay();
  expect([shop.advance(1), shop.order.status]).toStrictEqual([[], 'paid']);
});

test('a refused order gives back its points and credit, and leaves no gap in the numbers', () => {
  const shop = new PayingShop({ checkout: { orderNumberPrefix: 'HF-' } }).give(300, 400);
  expect(shop.buy([kush(1)]).order.number).toBe('HF-000001');
  shop.ask([kush(3)], { points: 300, storeCredit: 400 });
  shop.hear(event('COMMITMENT_REFUSED', { orderId: shop.orderId, refusal: SOLD_OUT }));
  expect(shop.balances).toStrictEqual({ points: 300, credit: 400 });
  shop.checkOut(ANN);
  shop.commitOrder();
  expect(shop.order.number).toBe('HF-000002');
});
