import { cartNotesChange } from '@holdfast/contracts';
import { personalData } from '@holdfast/runtime/rules';
import { Commerce, haze, kush } from '../commerce.fixture.ts';
import { carts } from './carts.ts';
import { choicesOf, choose } from './choices.ts';
import { cartView } from './show-cart.ts';

const note = (shop: Commerce, owner: string, change: object) =>
  shop.command('SET_CART_NOTES', { owner, change });
const notesOf = (shop: Commerce, owner: string) => {
  const { notes, metadata } = shop.cartOf(owner);
  return { notes, metadata };
};
const metadata = { source: 'newsletter' };

test('a field that is given replaces the old one, and no payload has either', () => {
  const shop = new Commerce();
  note(shop, 'ann', { notes: 'Ring twice', metadata });
  note(shop, 'ann', { notes: 'Knock' });
  expect(notesOf(shop, 'ann')).toStrictEqual({ notes: 'Knock', metadata });
  expect(JSON.stringify(shop.log.map(({ payload }) => payload))).not.toMatch(/Ring|Knock|newsl/);
  note(shop, 'ann', { notes: null, metadata: null });
  expect(notesOf(shop, 'ann')).toStrictEqual({ notes: null, metadata: {} });
  expect(shop.all(personalData)).toStrictEqual([]);
});

test('notes outlast a refused first line, and later lines', () => {
  const shop = new Commerce();
  note(shop, 'ann', { notes: 'Knock' });
  shop.add('ann', kush(3));
  shop.refuse('ann');
  expect(notesOf(shop.holding('ann', haze(1)), 'ann').notes).toBe('Knock');
});

test('a plain cart reads no row of its own but the cart', () => {
  const shop = new Commerce().priced({ kush: 100 }).holding('ann', kush(3));
  const { cartId } = shop.get(carts, 'ann')!;
  const read = new Set<string>();
  const get = (table, id: string) => {
    if (id.includes('ann') || id === cartId) read.add(table.name);
    return shop.get(table, id);
  };
  cartView({ nowMs: 0, get }, { owner: 'ann' }, shop.settings);
  expect([...read]).toStrictEqual(['carts']);
});

test("they go on to the order, unless checkout gives others, and the cart's are dropped", () => {
  const shop = new Commerce().holding('ann', kush(3));
  note(shop, 'ann', { notes: 'Ring twice', metadata });
  shop.checkOut('ann', { notes: 'Knock' });
  shop.commitOrder();
  expect(shop.all(personalData)).toStrictEqual([
    { id: shop.orderId, owner: 'ann', details: { notes: 'Knock', metadata } },
  ]);
});

test('an erasure removes them', () => {
  const shop = new Commerce().holding('ann', kush(3));
  note(shop, 'ann', { notes: 'Ring twice', metadata });
  shop.command('ERASE_CUSTOMER', { person: 'ann' });
  expect(shop.all(personalData)).toStrictEqual([]);
  expect(notesOf(shop, 'ann')).toStrictEqual({ notes: null, metadata: {} });
});

test("in a merge, the guest's notes and choices stand where the customer has none", () => {
  const shop = new Commerce().holding('guest', kush(3));
  note(shop, 'guest', { notes: 'Ring twice', metadata });
  note(shop, 'ann', { notes: 'Knock' });
  shop.commit((draft) => choose(draft, 'guest', { coupons: ['TEN'], storeCredit: 5 }));
  shop.commit((draft) => choose(draft, 'ann', { storeCredit: 7 }));
  shop.command('MERGE_CARTS', { owner: 'ann', guest: 'guest' });
  shop.grant('ann', kush(3));
  expect(notesOf(shop, 'ann')).toStrictEqual({ notes: 'Knock', metadata });
  expect(shop.all(personalData).map(({ owner }) => owner)).toStrictEqual(['ann']);
  expect(choicesOf(shop.get(carts, 'ann'))).toStrictEqual({
    coupons: ['TEN'],
    points: 0,
    storeCredit: 7,
  });
});

test.each([
  ['long notes', { notes: 'x'.repeat(2001) }],
  ['a long key', { metadata: { ['k'.repeat(41)]: 1 } }],
  ['a long value', { metadata: { key: 'x'.repeat(501) } }],
  ['a nested value', { metadata: { key: {} } }],
  ['a NUL', { metadata: { key: '\0' } }],
  ['51 keys', { metadata: Object.fromEntries(Array.from({ length: 51 }, (_, n) => [n, n])) }],
])('a change with %s is refused', (_, change) => {
  expect(cartNotesChange.safeParse(change).success).toBe(false);
});
