import { event } from '@holdfast/contracts';
import { haze, kush, product, typesOf } from '../commerce.fixture.ts';
import { ShortOrder } from './shortages.fixture.ts';
import { requestSubstitute, searches } from './substitutes.ts';

function shortOf(quantity: number, prices: Record<string, number | null> = {}) {
  const shop = new ShortOrder('substitute', prices);
  shop.short(quantity);
  return shop;
}

test('a candidate is another product of the category, no dearer, and within its limit', () => {
  const shop = shortOf(2, { same: 1000, dear: 1001, unpriced: null, rationed: 5, vape: 5 });
  shop.change('rationed', { maxPerCart: 1 });
  shop.hear(event('PRODUCT_REPORTED', { ...product('vape'), category: 'Vapes' }));
  expect(shop.search()).toStrictEqual(['haze', 'same']);
});

test('a product with no price is replaced only by another with none', () => {
  expect(shortOf(2, { kush: null, free: 0, other: null }).search()).toStrictEqual(['other']);
});

test('an order is short until a substitute is found, and then follows its submissions', () => {
  const shop = shortOf(2);
  shop.report('first', 'ORDER_SHIPPED');
  shop.search();
  expect(shop.standing).toStrictEqual(['short', null]);
  expect(shop.answer('haze')).toMatchObject([
    {
      type: 'SHORTAGE_SUBSTITUTED',
      payload: { ...kush(2), items: [{ ...haze(2), unitPrice: 900 }] },
    },
  ]);
  expect(shop.standing).toStrictEqual(['placed', null]);
  shop.queue('second', 'haze', 2);
  shop.report('second', 'ORDER_SHIPPED');
  expect([shop.standing, shop.balance()]).toStrictEqual([['shipped', null], 0]);
});

test('the search goes through every page before it turns to credit', () => {
  const shop = shortOf(2);
  shop.search('page-2');
  shop.answer(null);
  expect([shop.all(searches), shop.balance()]).toMatchObject([[{ cursor: 'page-2' }], 0]);
  shop.search();
  shop.answer(null);
  expect([shop.remedies, shop.balance()]).toStrictEqual([['credited: noSubstitute'], 2000]);
});

test('a page that is brought twice asks once', () => {
  const shop = shortOf(2);
  const [search] = shop.all(searches);
  shop.search();
  const page = { data: [], nextCursor: null };
  expect(shop.commit((draft) => requestSubstitute(draft, search!, page))).toStrictEqual([]);
});

test('a substitute whose price has risen meanwhile is given back', () => {
  const shop = shortOf(2);
  shop.search();
  shop.change('haze', { price: 1001 });
  expect(typesOf(shop.answer('haze'))).toStrictEqual(['SUBSTITUTE_WITHDRAWN', 'SUBSTITUTE_SOUGHT']);
  expect(shop.search()).toStrictEqual([]);
});

test('a short substitute is replaced, and the third is credited at the price ordered', () => {
  const shop = shortOf(2, { b: 800, c: 700, d: 600 });
  for (const productId of ['haze', 'b', 'c']) {
    expect(shop.search()[0]).toBe(productId);
    shop.answer(productId);
    shop.queue(productId, productId, 2);
    shop.short(2, productId, productId);
  }
  expect([shop.remedies.at(-1), shop.balance()]).toStrictEqual(['credited: noSubstitute', 2000]);
});

test('each part knows its shortage, even where a substitute is split', () => {
  const shop = shortOf(3);
  shop.short(1);
  while (shop.all(searches).length > 0) {
    shop.search();
    shop.answer('haze');
  }
  [2, 1, 1].forEach((quantity, index) => shop.queue(`part-${index}`, 'haze', quantity));
  const [three, one] = shop.order.shortages.map(({ shortageId }) => shortageId);
  const owners = shop.order.parts.map(({ substituteFor }) => substituteFor);
  expect(owners).toStrictEqual([null, three, three, one]);
});

test('a warehouse that cancels what it lacks does not stop the substitute', () => {
  const shop = shortOf(5);
  shop.report('first', 'SUBMISSION_CANCELLED');
  shop.search();
  expect(typesOf(shop.answer('haze'))).toStrictEqual(['SHORTAGE_SUBSTITUTED']);
  expect(shop.order.cancelled).toBe(false);
});

describe('a cancellation', () => {
  test('before the search asks for no stock, though the rest has shipped', () => {
    const shop = shortOf(2);
    shop.report('first', 'ORDER_SHIPPED');
    shop.cancel();
    shop.report('first', 'SUBMISSION_CANCELLATION_REFUSED');
    expect([shop.search('page-2'), shop.standing]).toStrictEqual([[], ['short', 'pending']]);
    shop.answer(null);
    expect([shop.standing, shop.balance()]).toStrictEqual([['short', 'partial'], 0]);
  });

  test('while inventory is asked gives the stock back', () => {
    const shop = shortOf(5);
    shop.search();
    shop.cancel();
    expect(typesOf(shop.answer('haze'))).toStrictEqual([
      'SUBSTITUTE_WITHDRAWN',
      'SHORTAGE_CANCELLED',
      'ORDER_REFUND_GRANTED',
      'ORDER_CANCELLED',
    ]);
  });

  test("after the release waits for the substitute's submission", () => {
    const shop = shortOf(2);
    shop.search();
    shop.answer('haze');
    shop.cancel();
    shop.report('first', 'SUBMISSION_CANCELLED');
    expect(shop.standing).toStrictEqual(['placed', 'pending']);
    shop.queue('second', 'haze', 2);
    expect(shop.report('second', 'SUBMISSION_CANCELLED').at(-1)).toMatchObject({
      type: 'ORDER_CANCELLED',
      payload: { items: [kush(3), haze(2)] },
    });
  });
});
