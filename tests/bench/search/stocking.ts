import { randomUUID } from 'node:crypto';
import type { Payload } from '@holdfast/contracts';
import type pg from 'pg';
import type { GrowingShop } from '../growth/growing-shop.ts';
import { ware } from './wares.ts';

const AT_ONCE = 5000;
const MONTH_MS = 30 * 24 * 3600e3;

/** One in twenty has stock, and one in a hundred is premium. */
function listing(index: number, categoryIds: string[]): Payload<'LISTING_CHANGED'> {
  const nowMs = Date.now();
  return {
    ...ware(index, categoryIds),
    listingId: randomUUID(),
    status: 'active',
    currency: 'USD',
    subcategoryId: null,
    locationId: null,
    attributes: {},
    listingType: 'sale',
    format: index % 20 === 0 ? 'fixed' : 'classified',
    quantity: 1,
    quantityDelta: 1,
    acceptOffers: false,
    auction: null,
    premium: index % 100 === 7 ? { level: 'silver', untilMs: nowMs + MONTH_MS } : null,
    createdAtMs: nowMs,
    expiresAtMs: nowMs + MONTH_MS,
  };
}

/**
 * Creating and approving each listing would take minutes, so their events go straight into the
 * marketplace's log. Emptying a table makes it fold that again, and the others follow as ever.
 */
export async function addListings(
  shop: GrowingShop,
  marketplace: pg.Client,
  { from, to, categoryIds }: { from: number; to: number; categoryIds: string[] },
) {
  await marketplace.query('BEGIN');
  for (let first = from; first < to; first += AT_ONCE) {
    const length = Math.min(AT_ONCE, to - first);
    const payloads = Array.from({ length }, (_, index) => listing(first + index, categoryIds));
    await marketplace.query(
      `INSERT INTO events (position, id, type, version, timestamp_ms, correlation_id, payload)
       SELECT (SELECT max(position) FROM events) + place, gen_random_uuid(), 'LISTING_CHANGED', 1,
         $2, 'bench', payload
       FROM json_array_elements($1) WITH ORDINALITY AS added (payload, place)`,
      [JSON.stringify(payloads), Date.now()],
    );
  }
  await marketplace.query('TRUNCATE read_model.listings; COMMIT');
  const { rows } = await marketplace.query('SELECT max(position)::int AS head FROM events');
  const isApplied = async () => {
    const { ready, services } = await shop.status();
    const followers = services.flatMap((service) => service.followers);
    const ofListings = followers.filter(({ source }) => source === 'marketplace');
    return ready && ofListings.every(({ position }) => position >= rows[0].head);
  };
  await shop.until('the listings to be followed', isApplied, 500);
}
