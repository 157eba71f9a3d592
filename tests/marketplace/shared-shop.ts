import { beforeAll, expect } from '@jest/globals';
import { eventually, startShop, type Client, type Shop } from '../support/index.ts';

export const PREMIUM = {
  bronze: { price: 500, duration: '7d' },
  silver: { price: 1000, duration: '14d' },
  gold: { price: 2000, duration: '30d' },
};

export let shop: Shop;

beforeAll(async () => {
  shop = await startShop({
    settings: { marketplace: { enabled: true, premium: PREMIUM }, payments: { enabled: true } },
  });
});

/** An approved listing: by default one unit at 1000, `fixed`, and known to inventory and commerce. */
export async function activeListing(seller: Client, fields = {}) {
  const terms = { title: 'A bicycle', format: 'fixed', price: 1000, quantity: 1, ...fields };
  const created = await seller.post('/v1/listings', terms);
  expect(created).toMatchObject({ status: 201 });
  const path = `/v1/listings/${created.body.id}/review`;
  const approved = await shop.operator.post(path, { decision: 'approve' });
  expect(approved).toMatchObject({ status: 200, body: { status: 'active' } });
  const { id, format, quantity } = approved.body;
  if (format === 'fixed') {
    await eventually(async () => (await shop.available(id)) === quantity);
    await eventually(() => shop.operator.read(`/v1/products/${id}`));
  }
  return approved.body;
}
