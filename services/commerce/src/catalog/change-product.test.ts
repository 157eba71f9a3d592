import { event } from '@holdfast/contracts';
import { Commerce, haze, kush, OPTIONS, product, refused, TTL } from '../commerce.fixture.ts';
import { orders } from '../orders/orders.ts';
import { products } from './products.ts';

test("a field stays until it is changed or cleared, whatever the warehouse's news", () => {
  const shop = new Commerce();
  shop.change('kush', { price: 1999, vatRate: 0.2, maxPerCart: 4 });
  shop.change('KUSH', { price: 0, maxPerCart: null });
  shop.hear(event('PRODUCT_REPORTED', { ...product('kush'), name: 'Renamed' }));
  const expected = { name: 'Renamed', price: 0, vatRate: 0.2, maxPerCart: null };
  expect(shop.get(products, 'kush')).toMatchObject(expected);
});

test('a stake is logged when it changes, and only then', () => {
  const shop = new Commerce();
  const logged = [0, 0, null].map((stakePercentage) => shop.change('kush', { stakePercentage }));
  expect(logged.map(({ events }) => events)).toStrictEqual([
    [event('PRODUCT_STAKE_SET', { productId: 'kush', stakePercentage: 0 })],
    [],
    [event('PRODUCT_STAKE_SET', { productId: 'kush', stakePercentage: null })],
  ]);
});

test('a barcode has one product at a time, and a refusal changes no other field', () => {
  const shop = new Commerce();
  shop.change('kush', { barcode: '0017' });
  const claim = () => shop.change('haze', { barcode: '0017', price: 5 });
  expect(claim()).toStrictEqual(refused('BARCODE_TAKEN', '"kush"'));
  shop.change('0017', { barcode: '17' });
  expect(shop.change('0017', {})).toStrictEqual(refused('UNKNOWN_PRODUCT'));
  claim();
  shop.add('ann', { productId: '17', quantity: 1 }, { productId: '0017', quantity: 2 });
  expect(shop.asked).toStrictEqual([kush(1), haze(2)]);
});

test.each(['haze', 'HAZE'])('the id or SKU %s wins over a barcode', (name) => {
  const shop = new Commerce();
  shop.change('kush', { barcode: name });
  shop.add('ann', { productId: name, quantity: 1 });
  expect(shop.asked).toStrictEqual([haze(1)]);
});

test('an order keeps the price at which it was placed', () => {
  const shop = new Commerce();
  shop.change('kush', { price: 1000 });
  shop.command('PLACE_ORDER', { owner: 'ann', items: [kush(3)], options: OPTIONS });
  shop.commitOrder();
  shop.change('kush', { price: 2000 });
  expect(shop.get(orders, shop.orderId)?.items).toMatchObject([{ unitPrice: 1000 }]);
});

describe('maxPerCart', () => {
  const owner = 'ann';
  const add = (shop: Commerce) => shop.add(owner, kush(2), { productId: 'KUSH', quantity: 2 });
  const change = (shop: Commerce) => shop.command('SET_CART_ITEM', { owner, ...kush(4) });
  const order = (shop: Commerce) =>
    shop.command('PLACE_ORDER', { owner, items: [kush(4)], options: OPTIONS });
  const merge = (shop: Commerce) => shop.command('MERGE_CARTS', { owner, guest: 'guest' });
  const restore = (shop: Commerce) => shop.command('RESTORE_CART', { owner });
  const expired = () => {
    const shop = new Commerce().holding(owner, kush(4));
    shop.advance(TTL);
    return shop;
  };

  test.each([
    ['add', () => new Commerce(), add],
    ['change', () => new Commerce().holding(owner, kush(1)), change],
    ['direct order', () => new Commerce(), order],
    ['merge', () => new Commerce().holding(owner, kush(2)).holding('guest', kush(2)), merge],
    ['restore', expired, restore],
  ])('bounds a %s', (_, given, act) => {
    const shop = given();
    shop.change('kush', { maxPerCart: 3 });
    expect(act(shop)).toStrictEqual(refused('MAX_PER_CART_EXCEEDED', 'at most 3 of "kush", not 4'));
    shop.change('kush', { maxPerCart: 4 });
    expect(act(shop).decision).toStrictEqual({ deferred: true });
  });

  test('leaves alone a line that was held before it was lowered', () => {
    const shop = new Commerce().holding(owner, kush(4)).holding('guest', haze(1));
    shop.change('kush', { maxPerCart: 3 });
    expect(merge(shop).decision).toStrictEqual({ deferred: true });
  });
});
