import { describe, expect, test } from '@jest/globals';
import { eventually, query } from '../support/index.ts';
import { activeListing, shop } from './shared-shop.ts';

const CARD = { paymentMethodId: 'pm_card_visa', returnUrl: 'https://shop.example/back' };

const search = (q: string, more = '') =>
  shop.stranger().read(`/v1/search?q=${encodeURIComponent(q)}${more}`);
const idsFor = async (q: string, more = '') => (await search(q, more)).data.map(({ id }) => id);
const expectFound = (q: string, ...found: { id: string }[]) =>
  eventually(async () => expect(await idsFor(q)).toEqual(found.map(({ id }) => id)));
const classified = (title: string, fields = {}) =>
  activeListing(shop.customer(), { title, format: 'classified', ...fields });

async function newCategory(name: string, fields = {}) {
  const slug = `search-${name.toLowerCase()}`;
  const created = await shop.operator.post('/v1/categories', { name, slug, ...fields });
  expect(created.status).toBe(201);
  return created.body;
}

describe('search', () => {
  test('a product is found by its name, category or SKU', async () => {
    await expectFound('gelat', { id: 'gelato-1' });
    await expectFound('flower GEL-001', { id: 'gelato-1' });
    expect((await search('gelato')).data).toMatchObject([
      {
        kind: 'product',
        category: { name: 'Flower' },
        available: await shop.available('gelato-1'),
      },
    ]);
  });

  test('a listing is one result, with its seller, categories and live availability', async () => {
    const category = await newCategory('Aerophones');
    const subcategory = await newCategory('Reeds', { parentCategoryId: category.id });
    const place = { categoryId: category.id, subcategoryId: subcategory.id };
    const listing = await activeListing(shop.customer(), {
      title: 'Bassoon',
      quantity: 3,
      ...place,
    });
    await expectFound('bassoon', listing);
    const logged = () => query(shop.databaseUrl('search'), 'SELECT max(position) FROM events');
    const before = await logged();
    expect((await shop.guest().add(listing.id, 2)).status).toBe(201);
    expect((await search('reeds bassoon')).data).toMatchObject([
      {
        kind: 'listing',
        seller: { id: listing.owner },
        category: { id: category.id, name: 'Aerophones' },
        subcategory: { id: subcategory.id, name: 'Reeds' },
        available: 1,
      },
    ]);
    expect(await logged()).toEqual(before);

    await shop.operator.send('PATCH', `/v1/categories/${category.id}`, { name: 'Woodwinds' });
    await expectFound('woodwinds', listing);
    await expectFound('wodwinds', listing);
    expect((await search('bassoon')).data[0].category.name).toBe('Woodwinds');
    expect(await idsFor('aerophones')).toEqual([]);
  });

  test('only an active listing is found', async () => {
    const seller = shop.customer();
    await seller.post('/v1/listings', { title: 'Zither in review', format: 'fixed', price: 5 });
    const listing = await activeListing(seller, { title: 'Zither' });
    await expectFound('zither', listing);
    await seller.delete(`/v1/listings/${listing.id}`);
    await expectFound('zither');
  });

  test('case, accents and typos are forgiven', async () => {
    const listing = await classified('IŞIKLI İznik çini harpsichord');
    await expectFound('isikli iznik cini', listing);
    for (const q of ['ışıklı', 'İZNİK', 'harpsi']) {
      expect(await search(q)).toMatchObject({ data: [{ id: listing.id }], corrected: false });
    }
    for (const q of ['iznki', 'cini harpsicord', 'harpsykhord']) {
      expect(await search(q)).toMatchObject({ data: [{ available: null }], corrected: true });
    }
  });

  test('a title ranks above a description, with filters, facets and pages', async () => {
    const titled = await classified('Theremin', { condition: 'used', price: 100 });
    const described = await classified('Aerial', { description: 'For a theremin', price: 900 });
    await expectFound('theremin', titled, described);
    expect(await idsFor('theremin', '&condition=used')).toEqual([titled.id]);
    expect(await idsFor('theremin', '&condition=null&condition=other')).toEqual([described.id]);
    expect(await idsFor('theremin', '&minPrice=101&maxPrice=900')).toEqual([described.id]);
    expect(await idsFor('', `&sellerId=${titled.owner}`)).toEqual([titled.id]);
    expect(await idsFor('theremin', '&kind=product')).toEqual([]);
    const page = await search('theremin', '&limit=1');
    expect(page).toMatchObject({
      total: 2,
      truncated: false,
      facets: { kind: [{ value: 'listing', count: 2 }], condition: [{ value: 'used', count: 1 }] },
    });
    expect(await search('theremin', `&limit=1&cursor=${page.nextCursor}`)).toMatchObject({
      data: [{ id: described.id }],
      nextCursor: null,
    });
  });

  test('premium ranks above a better match', async () => {
    const seller = shop.customer();
    const premium = await activeListing(seller, { title: 'Case', description: 'For a balalaika' });
    const titled = await classified('Balalaika');
    await expectFound('balalaika', titled, premium);
    await seller.post(`/v1/listings/${premium.id}/premium`, { level: 'bronze', ...CARD });
    await expectFound('balalaika', premium, titled);
  });

  test('any query is text', async () => {
    const odd = [
      "'",
      '\\',
      '%',
      '_',
      ':*',
      '\0',
      "qq' & !(zz | \\",
      'ﷺ'.repeat(400),
      'q'.repeat(500),
    ];
    for (const q of odd) expect(await idsFor(q)).toEqual([]);
    expect((await shop.stranger().get('/v1/search?q=a&cursor=x')).status).toBe(400);
    expect((await shop.stranger().get(`/v1/search?q=${'q'.repeat(501)}`)).status).toBe(400);
  });

  test('it answers the same during a rebuild and after it', async () => {
    await expectFound('ocarnia', await classified('Ocarina'));
    const before = await search('ocarnia');
    let isRebuilding = true;
    const rebuilt = shop.holdfast('rebuild', 'search').finally(() => (isRebuilding = false));
    while (isRebuilding) expect(await search('ocarnia')).toEqual(before);
    expect(await rebuilt).toMatchObject({ code: 0 });
    expect(await search('ocarnia')).toEqual(before);
    expect(await shop.holdfast('verify', 'search')).toMatchObject({ code: 0 });
  });
});
