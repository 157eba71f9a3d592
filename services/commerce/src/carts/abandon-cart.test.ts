import { Commerce, haze, kush, TTL, typesOf } from '../commerce.fixture.ts';
import { carts } from './carts.ts';
import { choose } from './choices.ts';

const HOUR = 3_600_000;
const watchful = () => new Commerce({ carts: { abandonedAfter: '1h' } });

test('an idle cart is abandoned once, though its hold ran out meanwhile', () => {
  const shop = watchful().holding('ann', kush(3));
  shop.advance(TTL);
  shop.expire('ann');
  expect(shop.advance(HOUR - TTL - 1)).toStrictEqual([]);
  const { id: cartId } = shop.cartOf('ann');
  const payload = { cartId, owner: 'ann', idleSinceMs: 0, items: [kush(3)] };
  expect(shop.advance(1)).toStrictEqual([{ type: 'CART_ABANDONED', payload }]);
  expect(shop.cartOf('ann').status).toBe('abandoned');
  expect(shop.advance(5 * HOUR)).toStrictEqual([]);
});

test.each<[string, (shop: Commerce) => unknown]>([
  ['a line', (shop) => shop.holding('ann', haze(1))],
  ['a choice', (shop) => shop.commit((draft) => choose(draft, 'ann', { coupons: ['TEN'] }))],
  ['a note', (shop) => shop.command('SET_CART_NOTES', { owner: 'ann', change: { notes: 'Hi' } })],
])('%s makes it active again, and its time starts over', (_, change) => {
  const shop = watchful().holding('ann', kush(3));
  shop.advance(HOUR);
  change(shop);
  expect(shop.cartOf('ann').status).toBe('active');
  expect(shop.advance(HOUR - 1)).toStrictEqual([]);
  expect(typesOf(shop.advance(1))).toStrictEqual(['CART_ABANDONED']);
});

test('an emptied cart, or one that is being checked out, is not abandoned', () => {
  const shop = watchful().holding('ann', kush(3)).holding('bob', kush(3));
  shop.command('REMOVE_FROM_CART', { owner: 'ann', productId: null });
  shop.grant('ann', kush(0));
  shop.checkOut('bob');
  expect(shop.advance(2 * HOUR)).toStrictEqual([]);
});

test('without the setting a cart has no deadline', () => {
  const shop = new Commerce().holding('ann', kush(3));
  expect(carts.dueAtMs(shop.get(carts, 'ann')!)).toBeNull();
});

test('the deadline is rebuilt from the log alone', () => {
  const { log } = watchful().holding('ann', kush(3));
  const events = log.filter(({ type }) => carts.types.has(type));
  const rebuilt = events.reduce((cart, event) => carts.fold(cart, event), undefined);
  expect(carts.dueAtMs(rebuilt)).toBe(HOUR);
});
