import { expect } from '@jest/globals';
import { eventually, type Shop } from '../support/index.ts';
import { must, pay, until } from './steps.ts';

const DAY_MS = 86_400_000;

/**
 * Sue sells. Fay is left with a leading bid, an accepted offer in her cart, a favorite and a
 * watchlist, and Gus with a shipped order. Resolves to what to read later.
 */
export async function tradeListings(shop: Shop) {
  const { operator } = shop;
  const [sue, fay, gus] = ['sue', 'fay', 'gus'].map((who) => shop.customer(who));
  const { lamp, clock } = await listGoods(shop);

  await must(gus.post(`/v1/listings/${clock}/bids`, { amount: 500 }));
  await must(fay.post(`/v1/listings/${clock}/bids`, { amount: 600 }));
  const offer = await must(fay.post(`/v1/listings/${lamp}/offers`, { amount: 700, message: 'Hi' }));
  const counter = await must(sue.post(`/v1/offers/${offer.id}/counter`, { amount: 800 }));
  await must(fay.post(`/v1/offers/${counter.id}/accept`));
  await eventually(async () => expect((await fay.read('/v1/cart')).items).toHaveLength(1));

  const order = await must(gus.post('/v1/orders', { items: [{ productId: lamp, quantity: 1 }] }));
  await pay(gus, order.id);
  await until(shop, `/v1/orders/${order.id}`, { status: 'submitted' });
  await must(sue.post(`/v1/sales/${order.id}/ship`));
  await until(shop, `/v1/orders/${order.id}`, { status: 'shipped' });

  await must(fay.post('/v1/favorites', { listingId: clock }));
  const list = await must(fay.post('/v1/watchlists', { name: 'Study' }));
  for (const item of [{ listingId: lamp }, { productId: 'assam' }]) {
    await must(fay.post(`/v1/watchlists/${list.id}/items`, item));
  }
  await until(shop, '/v1/search?q=lamp', { data: [{ id: lamp, available: 1 }] });
  await eventually(async () => (await operator.read('/v1/listings?quantity=2')).data.length === 1);

  // Reading one listing would count a view, and so change the next answer.
  return Object.entries({
    guest: ['categories/tree', 'locations', 'listings', `listings/${clock}/bids`, 'search?q=lamp'],
    sue: ['listings?status=pending_review', 'sales', 'offers'],
    fay: ['cart', 'bids', 'favorites', 'watchlists', `watchlists/${list.id}/items`],
    gus: ['orders'],
  }).flatMap(([who, paths]) => paths.map((path) => ({ who, path: `/v1/${path}` })));
}

async function listGoods(shop: Shop) {
  const [{ operator }, sue] = [shop, shop.customer('sue')];
  const category = await must(operator.post('/v1/categories', { name: 'Home', slug: 'home' }));
  const place = { country: 'Türkiye', city: 'İzmir', district: 'Konak' };
  const location = await must(operator.post('/v1/locations', place));
  const list = async (terms: object) => {
    const placed = { categoryId: category.id, locationId: location.id, ...terms };
    return (await must(sue.post('/v1/listings', placed))).id;
  };
  const endsAt = new Date(Date.now() + 7 * DAY_MS).toISOString();
  const fixed = { format: 'fixed', quantity: 3, acceptOffers: true };
  const lamp = await list({ title: 'Brass lamp', price: 1000, ...fixed });
  const clock = await list({ title: 'Clock', format: 'auction', startingPrice: 500, endsAt });
  await list({ title: 'Piano lessons', listingType: 'service' });
  for (const id of [lamp, clock]) {
    await must(operator.post(`/v1/listings/${id}/review`, { decision: 'approve' }));
  }
  return { lamp, clock };
}
