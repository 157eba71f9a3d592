import { event, type CheckoutOptions } from '@holdfast/contracts';
import { personalData } from '@holdfast/runtime/rules';
import { carts } from '../carts/carts.ts';
import {
  Commerce,
  haze,
  kush,
  OPTIONS,
  refused,
  SOLD_OUT,
  TTL,
  typesOf,
} from '../commerce.fixture.ts';
import { orders } from './orders.ts';

const owner = 'ann';
const ADDRESSED = { ...OPTIONS, shippingAddress: { line1: '1 Secret Street' } };
const checkOut = (shop: Commerce, options: CheckoutOptions = OPTIONS) =>
  shop.command('PURCHASE_CART', { owner, options }, 'checkout');

test('once stock is committed the order is placed and released, and the cart is gone', () => {
  const shop = new Commerce().holding(owner, kush(3));
  expect(checkOut(shop).decision).toStrictEqual({ deferred: true });
  expect(typesOf(shop.commitOrder())).toStrictEqual(['ORDER_PLACED', 'ORDER_RELEASED']);
  expect(shop.outcomes.get('checkout')).toStrictEqual({ result: shop.orderId });
  expect(shop.all(carts)).toStrictEqual([]);
});

test('one cart makes one order', () => {
  const shop = new Commerce().holding(owner, kush(3));
  checkOut(shop);
  expect(checkOut(shop)).toStrictEqual({ decision: { waitFor: 'checkout' }, events: [] });
  shop.commitOrder();
  expect(checkOut(shop)).toStrictEqual(refused('CART_EMPTY', 'nothing to check out'));
});

test('a cart past its deadline must be restored before checkout', () => {
  const shop = new Commerce().holding(owner, kush(3));
  shop.advance(TTL);
  expect(checkOut(shop)).toStrictEqual(refused('CART_EMPTY', 'Restore it'));
});

test('a refused checkout keeps the cart, and leaves no order and no address', () => {
  const shop = new Commerce().holding(owner, kush(3));
  const before = shop.get(carts, owner);
  checkOut(shop, ADDRESSED);
  shop.hear(event('COMMITMENT_REFUSED', { orderId: shop.orderId, refusal: SOLD_OUT }));
  expect(shop.outcomes.get('checkout')).toMatchObject({ problem: { code: 'INSUFFICIENT_STOCK' } });
  expect([shop.all(carts), shop.all(orders), shop.all(personalData)]).toStrictEqual([
    [before],
    [],
    [],
  ]);
});

test('the address travels beside the release, and in no payload', () => {
  const shop = new Commerce().holding(owner, kush(3));
  checkOut(shop, ADDRESSED);
  expect(shop.commitOrder().map(({ personal }) => personal?.details)).toStrictEqual([
    undefined,
    { shippingAddress: ADDRESSED.shippingAddress },
  ]);
  expect(JSON.stringify(shop.log.map(({ payload }) => payload))).not.toContain('Secret');
});

test("a direct order sums its lines, and leaves its owner's cart alone", () => {
  const shop = new Commerce().holding(owner, haze(1));
  shop.command('PLACE_ORDER', { owner, items: [kush(1), kush(2)], options: OPTIONS });
  expect(shop.asked).toStrictEqual([kush(3)]);
  shop.commitOrder();
  expect(shop.linesOf(owner).items).toStrictEqual([haze(1)]);
});
