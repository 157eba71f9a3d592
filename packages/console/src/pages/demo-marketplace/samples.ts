import type { ListingView, NewListing } from '@holdfast/contracts';
import { api, path } from '../../api/api.ts';
import { review } from '../marketplace/review.tsx';
import type { Customer } from './customers.tsx';
import { DRAWINGS, drawPicture } from './sample-pictures.ts';

const AUCTION_MS = 3 * 60_000;

const LAMP: NewListing = {
  title: 'Brass table lamp',
  description: 'A sample from the demo shop. Rewired last year, with a linen shade.',
  format: 'fixed',
  price: 4500,
  acceptOffers: true,
};

const CHAIR: NewListing = {
  title: 'Oak dining chair',
  description: 'A sample from the demo shop. The last of a set of six.',
  format: 'auction',
  startingPrice: 2000,
  bidIncrement: 500,
};

const BICYCLE: NewListing = {
  title: 'Touring bicycle',
  description: 'A sample from the demo shop. Steel frame, new tyres.',
  format: 'classified',
  price: 18_000,
};

/**
 * The operator sells the chair, so that both shoppers can bid, and its id is returned. The bicycle
 * is left for a moderator.
 */
export async function createSamples(first: Customer, second: Customer): Promise<string> {
  const endsAt = new Date(Date.now() + AUCTION_MS).toISOString();
  const [lampId, chairId] = await Promise.all([
    list(LAMP, DRAWINGS.lamp, 38, first.token),
    list({ ...CHAIR, endsAt }, DRAWINGS.chair, 170),
    list(BICYCLE, DRAWINGS.bicycle, 225, second.token),
  ]);
  await Promise.all([lampId, chairId].map((id) => review(id, 'approve')));
  return chairId;
}

async function list(
  terms: NewListing,
  drawing: string,
  hue: number,
  token?: string,
): Promise<string> {
  const body = { ...terms, condition: 'used' };
  const { id } = await api<ListingView>('/v1/listings', { method: 'POST', body, token });
  for (const isDark of [false, true]) {
    const picture = await drawPicture(drawing, hue, isDark);
    await api(path`/v1/listings/${id}/images`, { method: 'POST', body: picture, token });
  }
  return id;
}
