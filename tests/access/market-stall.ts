import { randomUUID } from 'node:crypto';
import sharp from 'sharp';
import { eventually, type Client } from '../support/index.ts';
import { card, made } from './requests.ts';
import { shop } from './shared-shop.ts';

const HOUR_MS = 3_600_000;

export const PICTURE = await sharp({
  create: { width: 4, height: 3, channels: 3, background: 'teal' },
})
  .png()
  .toBuffer();

/** A new seller's listings, of which the buyer has bought, bid on, asked for and kept some. */
export async function furnishMarket(buyer: Client, name: string) {
  const { operator } = shop;
  const [seller, slug] = [shop.customer(), randomUUID()];
  const categories = await made(operator.post('/v1/categories', { name: 'Bicycles', slug }));
  const locations = await made(operator.post('/v1/locations', { country: 'Wales', city: slug }));
  const list = async (terms: object) => {
    const placed = { title: 'Tandem', price: 900, categoryId: categories, locationId: locations };
    const id = await made(seller.post('/v1/listings', { ...placed, ...terms }));
    await made(operator.post(`/v1/listings/${id}/review`, { decision: 'approve' }));
    return id;
  };
  const listings = await list({ format: 'fixed', quantity: 50, acceptOffers: true });
  const endsAt = new Date(Date.now() + HOUR_MS).toISOString();
  const auction = await list({ format: 'auction', endsAt });
  await made(seller.post(`/v1/listings/${listings}/premium`, { level: 'bronze' }));
  const watchlists = await made(buyer.post('/v1/watchlists', { name }));
  const ids = {
    ...{ categories, slug, locations, listings, watchlists, version: 'thumbnail' },
    imageId: await made(seller.upload(`/v1/listings/${listings}/images`, PICTURE)),
    files: await made(seller.upload('/v1/files', PICTURE)),
    offers: await made(buyer.post(`/v1/listings/${listings}/offers`, { amount: 5, message: name })),
    favorites: await made(buyer.post('/v1/favorites', { listingId: listings })),
    itemId: await made(buyer.post(`/v1/watchlists/${watchlists}/items`, { listingId: listings })),
    sales: await buy(buyer, seller, listings, name),
  };
  const bidId = await made(buyer.post(`/v1/listings/${auction}/bids`, { amount: 900 }));
  return { seller, ids, bidding: { listings: auction, bidId } };
}

async function buy(buyer: Client, seller: Client, productId: string, name: string) {
  const order = { items: [{ productId, quantity: 1 }], shippingAddress: { name } };
  const orderId = await made(buyer.post('/v1/orders', order));
  await made(buyer.post(`/v1/orders/${orderId}/payment`, card()));
  return eventually(async (): Promise<string> => (await seller.read('/v1/sales')).data[0].id);
}
