import { randomUUID } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { activeListing, shop } from './shared-shop.ts';

const pluck = ({ data }, field) => data.map((entry) => entry[field]);
const problem = (status, code) => ({ status, body: { code } });

describe('taxonomy and collections', () => {
  test('admins write categories, and anyone reads them as a list, a tree or by slug', async () => {
    const [admin, guest, slug] = [shop.operator, shop.guest(), randomUUID()];
    const fields = { name: 'Işık', slug: slug.toUpperCase(), id: 'mine' };
    expect((await shop.customer().post('/v1/categories', fields)).status).toBe(403);
    const { body: top } = await admin.post('/v1/categories', fields);
    expect(top).toMatchObject({
      slug,
      parentCategoryId: null,
      id: expect.not.stringMatching('mine'),
    });
    const items = [10, 9].map((sortOrder) => ({
      name: `Lamp ${sortOrder}`,
      slug: `${slug}-${sortOrder}`,
      parentCategoryId: top.id,
      sortOrder,
    }));
    expect((await admin.post('/v1/categories/bulk', { items })).status).toBe(201);

    expect(await guest.read(`/v1/categories/slug/${slug}`)).toEqual(top);
    const tree = await guest.read('/v1/categories/tree');
    const { children } = tree.data.find(({ id }) => id === top.id);
    expect(children).toMatchObject([{ name: 'Lamp 9' }, { name: 'Lamp 10' }]);
    const roots = await guest.read(`/v1/categories?slug=${slug}&parentCategoryId=null`);
    expect(roots.data).toEqual([top]);
    const path = `/v1/categories?parentCategoryId=${top.id}&limit=1`;
    const first = await guest.read(path);
    const second = await guest.read(`${path}&cursor=${first.nextCursor}`);
    expect(second).toMatchObject({ data: [{ name: 'Lamp 10' }], nextCursor: null });

    const renamed = await admin.patch(`/v1/categories/${top.id}`, { ...top, name: 'Light' });
    expect(renamed.body).toMatchObject({ name: 'Light', sortOrder: top.sortOrder });
    expect(await admin.delete(`/v1/categories/${top.id}`)).toMatchObject(problem(409, 'IN_USE'));
    const deleted = await admin.post('/v1/categories/bulk/delete', { filter: { slug } });
    expect(deleted.body.count).toBe(3);
    expect((await guest.get(`/v1/categories/${top.id}`)).status).toBe(404);
  });

  test('of admins who race for one slug, one gets it', async () => {
    const fields = { name: 'Raced', slug: randomUUID() };
    const admins = Array.from({ length: 6 }, () =>
      shop.customer(randomUUID(), { roles: ['admin'] }),
    );
    const answers = await Promise.all(admins.map((admin) => admin.post('/v1/categories', fields)));
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409, 409, 409]);
  });

  test('locations are written in bulk, filtered, and shown as a tree', async () => {
    const [admin, country] = [shop.operator, randomUUID()];
    const items = [
      { country, city: 'İzmir', district: 'Konak' },
      { country, city: 'Iğdır' },
      { country, city: 'İzmir', district: 'Buca', postalCode: '35390' },
    ];
    const ids = pluck((await admin.post('/v1/locations/bulk', { items })).body, 'id');
    const found = async (query) =>
      pluck(await shop.guest().read(`/v1/locations?country=${country}&${query}`), 'district');
    expect(await found('city=izm')).toEqual(['Buca', 'Konak']);
    expect(await found('district=null&district=KON')).toEqual([null, 'Konak']);
    const tree = await admin.read(`/v1/locations/tree?country=${country}`);
    expect(pluck({ data: tree.data[0].cities }, 'city')).toEqual(['Iğdır', 'İzmir']);

    const change = (body) => admin.patch('/v1/locations/bulk', body);
    const changes = { postalCode: '1' };
    expect((await change({ filter: {}, changes })).status).toBe(400);
    expect((await admin.post('/v1/locations/bulk/delete', { filter: {} })).status).toBe(400);
    expect((await change({ ids: [ids[0], 'nowhere'], changes })).status).toBe(404);
    expect(await found('postalCode=1')).toEqual([]);
    await change({ filter: { country, postalCode: null }, changes });
    expect(await found('postalCode=1')).toEqual([null, 'Konak']);
    await change({ items: [{ id: ids[1], changes: { district: 'Aralık' } }] });
    expect(await admin.read(`/v1/locations/${ids[1]}`)).toMatchObject({ district: 'Aralık' });
    await admin.post('/v1/locations/bulk/delete', { ids });
    expect(await found('limit=5')).toEqual([]);
  });

  test('favorites are private, come newest first, and go with their listing', async () => {
    const [seller, fan] = [shop.customer(), shop.customer()];
    const older = await activeListing(seller, { format: 'classified', title: 'Older' });
    const newer = await activeListing(seller, { format: 'classified', title: 'Newer' });
    const { body: kept } = await fan.post('/v1/favorites', { listingId: older.id, owner: 'x' });
    await fan.post('/v1/favorites', { listingId: newer.id });
    const first = await fan.read('/v1/favorites?limit=1');
    expect(first.data).toMatchObject([{ listing: { title: 'Newer', cover: null } }]);
    expect((await fan.read(`/v1/favorites?cursor=${first.nextCursor}`)).data).toEqual([kept]);
    expect((await fan.read(`/v1/favorites?listingId=${older.id}`)).data).toEqual([kept]);
    expect((await seller.get(`/v1/favorites/${kept.id}`)).status).toBe(404);
    expect((await shop.guest().get('/v1/favorites')).status).toBe(401);
    expect((await fan.read(`/v1/listings/${older.id}`)).favoriteCount).toBe(1);

    await seller.delete(`/v1/listings/${newer.id}`);
    expect((await fan.read('/v1/favorites')).data).toEqual([kept]);
    expect((await fan.delete(`/v1/favorites/${kept.id}`)).body).toEqual({ removed: true });
    expect((await fan.delete(`/v1/favorites/${kept.id}`)).body).toEqual({ removed: false });
  });

  test('a watchlist is private, takes known products, and leaves them to Default', async () => {
    const watcher = shop.customer();
    const { body: gifts } = await watcher.post('/v1/watchlists', { name: 'Gifts' });
    const items = `/v1/watchlists/${gifts.id}/items`;
    expect(await watcher.post(items, { productId: 'nothing' })).toMatchObject(
      problem(404, 'UNKNOWN_PRODUCT'),
    );
    expect((await watcher.post(items, { productId: 'OGK-001' })).body.productId).toBe('og-kush-1');
    expect((await shop.customer().get(items)).status).toBe(404);
    expect(pluck(await watcher.read('/v1/watchlists'), 'itemCount')).toEqual([0, 1]);
    await watcher.delete(`/v1/watchlists/${gifts.id}`);
    expect((await watcher.read('/v1/watchlists')).data).toMatchObject([
      { name: 'Default', itemCount: 1 },
    ]);
  });

  test('moving to the cart loses no item to a refusal, and happens once for a key', async () => {
    const watcher = shop.customer();
    const { id: listingId } = await activeListing(shop.customer());
    const items = '/v1/watchlists/default/items';
    const count = async () => (await watcher.read(items)).data.length;
    await watcher.post(items, { listingId });
    expect(await watcher.post(`${items}/move-to-cart`, { quantity: 2 })).toMatchObject(
      problem(409, 'INSUFFICIENT_STOCK'),
    );
    expect(await count()).toBe(1);

    const move = () => watcher.post(`${items}/move-to-cart`, {}, { 'idempotency-key': 'move' });
    const held = { status: 200, body: { items: [{ productId: listingId, quantity: 1 }] } };
    expect(await move()).toMatchObject(held);
    expect(await count()).toBe(0);
    await watcher.post(items, { listingId });
    expect(await move()).toMatchObject(held);
    expect(await count()).toBe(1);
  });
});
