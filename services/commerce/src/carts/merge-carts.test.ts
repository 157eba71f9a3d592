import { LIMITS } from '@holdfast/contracts';
import { Commerce, haze, kush, refused } from '../commerce.fixture.ts';
import { carts } from './carts.ts';

const merge = (shop: Commerce) =>
  shop.command('MERGE_CARTS', { owner: 'ann', guest: 'guest' }, 'merge');

test("a merge ends the guest's cart, so a repeat changes nothing", () => {
  const shop = new Commerce().holding('guest', kush(4)).holding('ann', kush(6), haze(1));
  merge(shop);
  shop.grant('ann', kush(10));
  expect(merge(shop)).toStrictEqual({ decision: { result: null }, events: [] });
  expect(shop.linesOf('ann')).toStrictEqual({ items: [kush(10), haze(1)], expiredItems: [] });
  expect(shop.get(carts, 'guest')).toBeUndefined();
});

test('the guest cannot change a cart that is being merged', () => {
  const shop = new Commerce().holding('guest', kush(4));
  merge(shop);
  expect(shop.add('guest', haze(1))).toStrictEqual({ decision: { waitFor: 'merge' }, events: [] });
});

test("a customer with no cart inherits the guest's lines that expire during the merge", () => {
  const shop = new Commerce().holding('guest', kush(4));
  merge(shop);
  shop.expire('guest');
  shop.grant('ann');
  expect(shop.linesOf('ann')).toStrictEqual({ items: [], expiredItems: [kush(4)] });
  expect(shop.get(carts, 'ann')?.request).toBeNull();
});

test('lines that have expired in both carts are summed too', () => {
  const shop = new Commerce().holding('guest', kush(4)).holding('ann', kush(6));
  shop.expire('guest');
  shop.expire('ann');
  merge(shop);
  shop.grant('ann');
  expect(shop.linesOf('ann')).toStrictEqual({ items: [], expiredItems: [kush(10)] });
});

test('a product that is held after a merge is not listed as expired too', () => {
  const shop = new Commerce().holding('guest', kush(4)).holding('ann', kush(6));
  shop.expire('guest');
  merge(shop);
  shop.grant('ann');
  expect(shop.linesOf('ann')).toStrictEqual({ items: [kush(6)], expiredItems: [] });
});

test('a merge that would pass the limits is refused', () => {
  const shop = new Commerce().holding('guest', kush(LIMITS.unitsInLine)).holding('ann', kush(1));
  expect(merge(shop)).toStrictEqual(refused('INVALID_REQUEST', 'adds up to 1000001'));
});
