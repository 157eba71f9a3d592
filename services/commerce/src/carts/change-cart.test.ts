import { event, LIMITS } from '@holdfast/contracts';
import {
  Commerce,
  haze,
  kush,
  OPTIONS,
  product,
  refused,
  TTL,
  typesOf,
} from '../commerce.fixture.ts';
import { carts } from './carts.ts';

const owner = 'ann';
const NOTHING_TO_DO = { decision: { result: null }, events: [] };

test('a line is in the cart, and the shopper is answered, only once inventory holds it', () => {
  const shop = new Commerce();
  expect(shop.add(owner, kush(3)).decision).toStrictEqual({ deferred: true });
  expect([shop.linesOf(owner).items, shop.outcomes.size]).toStrictEqual([[], 0]);
  expect(typesOf(shop.grant(owner, kush(3)))).toStrictEqual(['CART_ITEM_ADDED']);
  expect(shop.linesOf(owner).items).toStrictEqual([kush(3)]);
  expect(shop.outcomes.get('ticket')).toStrictEqual({ result: null });
});

test('lines for one product are summed first, whether named by id or by SKU', () => {
  const shop = new Commerce();
  shop.add(owner, kush(3), haze(1), { productId: 'KUSH', quantity: 2, batchId: 'a' });
  expect(shop.asked).toStrictEqual([
    { ...kush(5), named: [{ batchId: 'a', quantity: 2 }] },
    haze(1),
  ]);
});

test('an unknown product refuses the whole request', () => {
  expect(new Commerce().add(owner, kush(1), { productId: 'Kush', quantity: 1 })).toStrictEqual(
    refused('UNKNOWN_PRODUCT', '"Kush"'),
  );
});

test('a product that is held already is not added again', () => {
  const shop = new Commerce().holding(owner, kush(1));
  expect(shop.add(owner, haze(1), kush(1))).toStrictEqual(refused('ALREADY_IN_CART', '"kush"'));
});

test('a refusal says how many are available, and leaves no empty cart behind', () => {
  const shop = new Commerce();
  shop.add(owner, kush(3));
  shop.refuse(owner);
  const detail = 'There is not enough stock for 3 of "kush": 2 available.';
  expect(shop.outcomes.get('ticket')).toStrictEqual({
    problem: { code: 'INSUFFICIENT_STOCK', detail, productId: 'kush', requested: 3, available: 2 },
  });
  expect(shop.all(carts)).toStrictEqual([]);
});

test('a refused change leaves the cart as it was', () => {
  const shop = new Commerce().holding(owner, kush(1));
  const before = shop.get(carts, owner);
  shop.command('SET_CART_ITEM', { owner, ...kush(3) });
  shop.refuse(owner);
  expect(shop.get(carts, owner)).toStrictEqual(before);
});

test('a cart has one request in flight, and all others wait for it', () => {
  const shop = new Commerce();
  shop.command('ADD_TO_CART', { owner, items: [kush(1)] }, 'first');
  const others = [
    shop.add(owner, haze(1)),
    shop.command('SET_CART_ITEM', { owner, ...kush(2) }),
    shop.command('REMOVE_FROM_CART', { owner, productId: null }),
    shop.command('RESTORE_CART', { owner }),
    shop.command('MERGE_CARTS', { owner, guest: 'guest' }),
    shop.command('MERGE_CARTS', { owner: 'bob', guest: owner }),
    shop.command('PURCHASE_CART', { owner, options: OPTIONS }),
  ];
  expect(others).toStrictEqual(Array(7).fill({ decision: { waitFor: 'first' }, events: [] }));
});

test.each([1, 5])('a line from a named batch stays in it when set to %d', (quantity) => {
  const shop = new Commerce().holding(owner, { ...kush(2), batchId: 'a' });
  shop.command('SET_CART_ITEM', { owner, ...kush(quantity) });
  expect(shop.asked).toStrictEqual([{ ...kush(quantity), named: [{ batchId: 'a', quantity }] }]);
});

test('a quantity of 0 removes the line, and removing it again changes nothing', () => {
  const shop = new Commerce().holding(owner, kush(2), haze(1));
  shop.command('SET_CART_ITEM', { owner, ...kush(0) });
  expect(typesOf(shop.grant(owner, ...shop.asked))).toStrictEqual(['CART_ITEM_REMOVED']);
  expect(shop.command('REMOVE_FROM_CART', { owner, productId: 'kush' })).toStrictEqual(
    NOTHING_TO_DO,
  );
  expect(shop.linesOf(owner).items).toStrictEqual([haze(1)]);
});

test('emptying a cart releases what it holds and drops what has expired', () => {
  const shop = new Commerce().holding(owner, kush(2));
  shop.expire(owner);
  shop.holding(owner, haze(1)).command('REMOVE_FROM_CART', { owner, productId: null });
  expect(shop.asked).toStrictEqual([haze(0)]);
  shop.grant(owner, haze(0));
  expect(shop.linesOf(owner)).toStrictEqual({ items: [], expiredItems: [] });
});

test('lines show as expired at the deadline, the same before and after inventory says so', () => {
  const shop = new Commerce().holding(owner, kush(2));
  shop.advance(TTL - 1);
  expect(shop.linesOf(owner)).toStrictEqual({ items: [kush(2)], expiredItems: [] });
  shop.advance(1);
  expect(shop.linesOf(owner)).toStrictEqual({ items: [], expiredItems: [kush(2)] });
  expect(typesOf(shop.expire(owner))).toStrictEqual(['CART_ITEM_EXPIRED']);
  expect(shop.linesOf(owner)).toStrictEqual({ items: [], expiredItems: [kush(2)] });
});

test('a restore asks for the expired lines again, even before inventory has ended them', () => {
  const shop = new Commerce().holding(owner, kush(2), haze(1));
  expect(shop.command('RESTORE_CART', { owner })).toStrictEqual(NOTHING_TO_DO);
  shop.advance(TTL);
  expect(shop.command('RESTORE_CART', { owner }).decision).toStrictEqual({ deferred: true });
  shop.expire(owner);
  shop.grant(owner, ...shop.asked);
  expect(shop.linesOf(owner)).toStrictEqual({ items: [kush(2), haze(1)], expiredItems: [] });
});

test('a refused restore keeps the expired lines', () => {
  const shop = new Commerce().holding(owner, kush(3));
  shop.expire(owner);
  shop.command('RESTORE_CART', { owner });
  shop.refuse(owner);
  expect(shop.linesOf(owner)).toStrictEqual({ items: [], expiredItems: [kush(3)] });
});

test('lines that add up past the limit on units are refused', () => {
  expect(new Commerce().add(owner, kush(LIMITS.unitsInLine), kush(1))).toStrictEqual(
    refused('INVALID_REQUEST', 'adds up to 1000001'),
  );
});

test('a full cart takes no further line', () => {
  const shop = new Commerce();
  const ids = Array.from({ length: LIMITS.lines }, (_, index) => `p${index}`);
  shop.hear(...ids.map((id) => event('PRODUCT_REPORTED', product(id))));
  shop.holding(owner, ...ids.map((productId) => ({ productId, quantity: 1 })));
  expect(shop.add(owner, kush(1))).toStrictEqual(refused('INVALID_REQUEST', 'not 2001'));
});
