import { event } from '@holdfast/contracts';
import { RuleBench } from '@holdfast/runtime/testing';
import { createService } from './service.ts';
import { listings } from './sources/listings.ts';
import { slipsOf } from './words/slips.ts';
import { wordsOf } from './words/words.ts';

const newBench = () => new RuleBench(createService({ currency: 'USD' }));
const typesOf = (events) => events.map(({ type }) => type);

const changed = (fields = {}) =>
  event('LISTING_CHANGED', {
    listingId: 'bike',
    owner: 'customer:ada',
    status: 'active',
    title: 'Bike',
    description: '',
    price: 100,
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
    acceptOffers: false,
    auction: null,
    premium: null,
    createdAtMs: 0,
    expiresAtMs: null,
    ...fields,
  });
const listed = event('PRODUCT_LISTED', {
  productId: 'bike',
  sku: 'B',
  name: 'Bike',
  category: null,
});

test('a listing is indexed only while it is active', () => {
  const bench = newBench();
  const counts = ['pending_review', 'active', 'sold'].map((status) => {
    bench.hear(changed({ status }));
    return bench.all(listings).length;
  });
  expect(counts).toEqual([0, 1, 0]);
});

test('a sale logs nothing, and a new title only its new words and itself', () => {
  const bench = newBench();
  bench.hear(changed());
  expect(bench.hear(changed({ quantity: 1 }))).toEqual([]);
  expect(typesOf(bench.hear(changed({ title: 'Red bike 28' })))).toEqual([
    'WORD_LEARNED',
    'LISTING_INDEXED',
  ]);
});

test('a product that is listed again as it was logs nothing', () => {
  const bench = newBench();
  expect(typesOf(bench.hear(listed))).toEqual(['WORD_LEARNED', 'PRODUCT_INDEXED']);
  expect(bench.hear(listed)).toEqual([]);
});

test.each([
  ['İSTANBUL ıstanbul Istanbul', ['istanbul']],
  ['Crème brûlée, Straße; Łódź', ['creme', 'brulee', 'strasse', 'lodz']],
  ["a:* & !'b' \\ \0 \ud800", ['a', 'b']],
  ['Диван 自転車', ['диван', '自転車']],
])('the words of %j', (text, words) => {
  expect(wordsOf(text)).toEqual(words);
});

test.each(['bkie', 'bke', 'bik', 'biike', 'bika'])('%s is one slip from bike', (typo) => {
  expect(slipsOf(typo)).toContain('bike');
});
