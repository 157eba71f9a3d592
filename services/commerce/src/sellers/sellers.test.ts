import { event, type Payload } from '@holdfast/contracts';
import { Commerce, kush, OPTIONS, refused, TTL } from '../commerce.fixture.ts';
import { hookCart } from '../hooks/contexts.ts';
import { priceLines } from '../pricing/price-lines.ts';
import { basketLines } from '../quotes/quote.ts';

function changed(facts: Partial<Payload<'LISTING_CHANGED'>> = {}) {
  return event('LISTING_CHANGED', {
    listingId: 'lamp',
    owner: 'sam',
    status: 'active',
    title: 'Lamp',
    description: '',
    price: 1000,
    currency: 'USD',
    categoryId: null,
    subcategoryId: null,
    locationId: null,
    attributes: {},
    condition: null,
    listingType: 'sale',
    format: 'fixed',
    quantity: 2,
    quantityDelta: 0,
    acceptOffers: true,
    auction: null,
    premium: null,
    createdAtMs: 0,
    expiresAtMs: null,
    ...facts,
  });
}

const lamp = (quantity: number) => ({ productId: 'lamp', quantity });
const ofClaim = (claimId: string) => ({ claimId, listingId: 'lamp', owner: 'ann' });

let shop: Commerce;
beforeEach(() => {
  shop = new Commerce({ marketplace: { enabled: true } }).priced({ kush: 100 });
  shop.hear(changed());
});

function grant(claimId: string, price: number) {
  shop.hear(
    event('CLAIM_GRANTED', { ...ofClaim(claimId), price, expiresAtMs: shop.nowMs + 3 * TTL }),
  );
}

const bill = () => shop.cartOf('ann').items.map(({ productId, total }) => [productId, total]);

test('a line follows the title and price of its listing, once they are public', () => {
  shop.holding('ann', lamp(1));
  shop.hear(changed({ title: 'Old lamp', price: 900 }));
  shop.hear(changed({ title: 'Unseen', price: 1, status: 'pending_review' }));
  expect(shop.cartOf('ann').items).toMatchObject([{ name: 'Old lamp', unitPrice: 900 }]);
  expect(shop.checkOut('ann')).toEqual(refused('NOT_FOR_SALE'));
  expect(shop.command('REMOVE_FROM_CART', { owner: 'ann', productId: 'lamp' }).decision).toEqual({
    deferred: true,
  });
});

test.each([{ format: 'auction' }, { format: 'classified' }, { status: 'sold' }] as const)(
  'a listing with %j can be neither added nor ordered',
  (facts) => {
    shop.hear(changed(facts));
    expect(shop.add('ann', lamp(1))).toEqual(refused('NOT_FOR_SALE'));
    expect(
      shop.command('PLACE_ORDER', { owner: 'ann', items: [lamp(1)], options: OPTIONS }),
    ).toEqual(refused('NOT_FOR_SALE'));
  },
);

test('nobody buys their own listing, not even through a merge', () => {
  expect(shop.add('sam', lamp(1))).toEqual(refused('OWN_LISTING'));
  shop.holding('guest:1', lamp(1));
  expect(shop.command('MERGE_CARTS', { owner: 'sam', guest: 'guest:1' })).toEqual(
    refused('OWN_LISTING'),
  );
});

test('the shop can neither change nor discount a listing', () => {
  expect(shop.change('lamp', { price: 1 })).toEqual(refused('INVALID_REQUEST'));
  const rows = [{ place: 'Line 2', product: 'lamp', changes: { price: 1 } }];
  expect(shop.command('IMPORT_CATALOG', { rows, warnings: [] }).events).toEqual([]);
  const basket = basketLines(shop.view, [kush(1), lamp(1)]);
  const { lines } = priceLines(basket, [{ scope: 'cart', percentage: 50 }], shop.settings);
  expect(lines.map(({ discount }) => discount)).toEqual([50, 0]);
});

test('a claim is a line at the agreed price, for hooks too, from beyond the hold to its own deadline', () => {
  shop.holding('ann', kush(1));
  grant('c', 700);
  expect(bill()).toEqual([
    ['kush', 100],
    ['lamp', 700],
  ]);
  expect(hookCart(shop.view, 'ann').lines.map(({ price }) => price)).toEqual([100, 700]);
  shop.advance(TTL);
  expect(shop.cartOf('ann').items).toMatchObject([
    { claimId: 'c', expiresAt: new Date(shop.nowMs + 2 * TTL).toISOString() },
  ]);
  shop.advance(2 * TTL);
  expect(bill()).toEqual([]);
});

test("a claim's quantity cannot be changed", () => {
  grant('c', 700);
  expect(shop.command('SET_CART_ITEM', { owner: 'ann', ...lamp(2) })).toEqual(
    refused('ALREADY_IN_CART'),
  );
  shop.command('SET_CART_ITEM', { owner: 'ann', ...lamp(0) });
  expect(bill()).toEqual([['lamp', 700]]);
});

test('a claim takes the place of a held line of its listing', () => {
  shop.holding('ann', lamp(1));
  grant('c', 700);
  expect(shop.cartOf('ann')).toMatchObject({ grandTotal: 700, expiredItems: [lamp(1)] });
  expect(shop.checkOut('ann').events[0]?.payload).toMatchObject({
    claims: { claimIds: ['c'], withHold: false },
  });
});

test('a claim waits out of sight while its listing is in review', () => {
  grant('c', 700);
  shop.hear(changed({ status: 'pending_review' }));
  expect(bill()).toEqual([]);
  shop.hear(changed());
  expect(bill()).toEqual([['lamp', 700]]);
});

test('a claim that a checkout did not buy is in the next cart', () => {
  grant('c', 700);
  grant('d', 800);
  shop.checkOut('ann');
  shop.hear(event('CLAIM_ENDED', { ...ofClaim('c'), reason: 'ordered' }));
  const placed = shop.commitOrder(lamp(1)).find(({ type }) => type === 'ORDER_PLACED');
  expect(placed?.payload).toMatchObject({ items: [{ unitPrice: 700 }] });
  expect(bill()).toEqual([['lamp', 800]]);
});

test('a listing cannot be ordered once the marketplace is turned off', () => {
  const closed = new Commerce();
  const listed = shop.log.filter(({ type }) => type === 'LISTING_CATALOGUED');
  closed.commit((draft) =>
    draft.record(...listed.map(({ type, payload }) => event(type, payload))),
  );
  const order = { owner: 'ann', items: [lamp(1)], options: OPTIONS };
  expect(shop.command('PLACE_ORDER', order).decision).toStrictEqual({ deferred: true });
  expect(closed.command('PLACE_ORDER', order)).toMatchObject({
    decision: { problem: { code: 'NOT_FOR_SALE', productId: 'lamp' } },
    events: [],
  });
});
