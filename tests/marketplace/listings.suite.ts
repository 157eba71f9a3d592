import { randomUUID } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { eventually, query } from '../support/index.ts';
import { activeListing, shop } from './shared-shop.ts';

const CARD = { paymentMethodId: 'pm_card_visa', returnUrl: 'https://shop.example/back' };

const classified = (seller, fields = {}) =>
  activeListing(seller, { format: 'classified', ...fields });

async function titles(client, filters) {
  const { data } = await client.read(`/v1/listings?${filters}`);
  return data.map(({ title }) => title);
}

describe('listings', () => {
  test('the server sets owner, status and counts, and refuses unknown fields', async () => {
    const seller = shop.customer();
    const claimed = { status: 'active', owner: 'operator', viewCount: 9, isPremium: true };
    const { status, body } = await seller.post('/v1/listings', { title: 'Lamp', ...claimed });
    expect(status).toBe(201);
    expect(body).toMatchObject({ status: 'pending_review', viewCount: 0, isPremium: false });
    expect(body.owner).toMatch(/^customer:/);
    expect((await seller.post('/v1/listings', { title: 'Lamp', colour: 1 })).status).toBe(400);
    expect((await shop.guest().get(`/v1/listings/${body.id}`)).status).toBe(404);

    const inReview = `owner=${body.owner}&status=pending_review`;
    const moderator = shop.customer(randomUUID(), { roles: ['moderator'] });
    expect(await titles(seller, 'owner=me')).toEqual(['Lamp']);
    expect(await titles(moderator, inReview)).toEqual(['Lamp']);
    expect(await titles(shop.customer(), inReview)).toEqual([]);
    await moderator.post(`/v1/listings/${body.id}/review`, { decision: 'deny', reason: 'Dim' });
    const changed = await seller.patch(`/v1/listings/${body.id}`, { title: 'Bright lamp' });
    expect(changed.body).toMatchObject({ status: 'pending_review', reviewReason: 'Dim' });
    await seller.delete(`/v1/listings/${body.id}`);
    expect(await titles(seller, 'owner=me')).toEqual([]);
  });

  test('filters match in part and in any case, any of several values, and null', async () => {
    const seller = shop.customer();
    const { owner } = await classified(seller, { title: 'İzmir', price: 100, condition: 'used' });
    await classified(seller, { title: 'Işık', price: 200, attributes: { colour: 'Red' } });
    await classified(seller, { title: '100%', price: null, condition: 'other' });
    const find = (filters) => titles(shop.guest(), `owner=${owner}&${encodeURI(filters)}`);
    expect(await find('title=izm')).toEqual(['İzmir']);
    expect(await find('title=ışı&title=%')).toEqual(['100%', 'Işık']);
    expect(await find('condition=null&condition=used')).toEqual(['Işık', 'İzmir']);
    expect(await find('price=null')).toEqual(['100%']);
    expect(await find('minPrice=101&maxPrice=200')).toEqual(['Işık']);
    expect(await find('attributes=colour:red&acceptOffers=false')).toEqual(['Işık']);
    expect((await seller.get('/v1/listings?cursor=x')).status).toBe(400);
  });

  test('paid premium ranks first, across pages', async () => {
    const seller = shop.customer();
    const { id } = await classified(seller, { title: 'Oldest' });
    await classified(seller, { title: 'Older' });
    await classified(seller, { title: 'Newest' });
    const path = `/v1/listings/${id}/premium`;
    const key = { 'idempotency-key': randomUUID() };
    const bought = await seller.post(path, { level: 'gold', ...CARD }, key);
    expect(bought).toMatchObject({ status: 201, body: { amount: 2000 } });
    await eventually(async () => (await seller.read(path)).status === 'paid');
    const repeated = await seller.post(path, { level: 'gold', ...CARD }, key);
    expect(repeated.body).toMatchObject({ id: bought.body.id, status: 'paid' });
    const { data, nextCursor } = await seller.read('/v1/listings?owner=me&limit=1');
    expect(data).toMatchObject([{ id, isPremium: true, premium: { level: 'gold' } }]);
    expect(await titles(seller, `owner=me&cursor=${nextCursor}`)).toEqual(['Newest', 'Older']);
  });

  test('premium can be paid later, by its seller alone', async () => {
    const seller = shop.customer();
    const path = `/v1/listings/${(await classified(seller)).id}/premium`;
    const { body } = await seller.post(path, { level: 'bronze' });
    expect(body).toMatchObject({ status: 'pending', payment: { status: 'pending' } });
    const pay = (client) => client.post(`/v1/payments/${body.paymentId}/pay`, CARD);
    expect((await pay(shop.customer())).status).toBe(404);
    expect((await pay(seller)).status).toBe(200);
    await eventually(async () => (await seller.read(path)).status === 'paid');
  });

  test('contact details are for those signed in, and views are counted later', async () => {
    const seller = shop.customer();
    const contact = { phone: '555-0100' };
    const path = `/v1/listings/${(await classified(seller, { contact })).id}`;
    expect((await shop.guest().read(path)).contact).toBeNull();
    expect((await shop.customer().read(path)).contact).toEqual(contact);
    await eventually(async () => expect((await seller.read(path)).viewCount).toBe(2));
  });

  test("an erasure is done only once the person's listings and details are gone", async () => {
    const customerId = randomUUID();
    const { id, owner } = await classified(shop.customer(customerId), { contact: { name: 'Ann' } });
    const { body } = await shop.operator.post('/v1/admin/erasures', { customerId });
    const path = `/v1/admin/erasures/${body.id}`;
    await eventually(async () => (await shop.operator.read(path)).status === 'done');
    const kept = 'SELECT id FROM personal_data WHERE owner = $1';
    expect(await query(shop.databaseUrl('marketplace'), kept, [owner])).toEqual([]);
    expect((await shop.operator.get(`/v1/listings/${id}`)).status).toBe(404);
  });
});
