import { once } from 'node:events';
import { LIVE_MESSAGES } from '@holdfast/contracts';
import { afterEach, describe, expect, test } from '@jest/globals';
import { WebSocket } from 'ws';
import { eventually, query } from '../support/index.ts';
import { activeListing, shop } from './shared-shop.ts';

const sockets = [];
const customers = (count) => Array.from({ length: count }, () => shop.customer());

/** Gives a function that returns the messages of a type so far, checked against their schema. */
async function listen(client, productIds?) {
  const socket = new WebSocket(`${shop.url}/ws`);
  const messages = [];
  sockets.push(socket);
  socket.on('message', (data) => messages.push(JSON.parse(String(data))));
  await once(socket, 'open');
  const token = client.headers.authorization.replace('Bearer ', '');
  socket.send(JSON.stringify({ type: 'auth', token, productIds }));
  await eventually(() => messages.length > 0);
  return (type) =>
    messages.filter((each) => each.type === type).map((each) => LIVE_MESSAGES[type].parse(each));
}

async function auctionBy(seller, lastsMs) {
  const endsAt = new Date(Date.now() + lastsMs).toISOString();
  const terms = { format: 'auction', price: 1000, bidIncrement: 10, endsAt };
  const { id } = await activeListing(seller, terms);
  return { id, bids: `/v1/listings/${id}/bids`, endsAtMs: Date.parse(endsAt) };
}

async function oneUnitBy(seller) {
  const terms = { format: 'fixed', price: 1000, quantity: 1, acceptOffers: true };
  const { id } = await activeListing(seller, terms);
  return { id, offers: `/v1/listings/${id}/offers` };
}

describe('bids and offers', () => {
  afterEach(() => sockets.splice(0).forEach((socket) => socket.terminate()));

  test('200 bids at once leave one leader, and cancelling it makes the next lead', async () => {
    const { id, bids } = await auctionBy(shop.customer(), 3600e3);
    const answers = await Promise.all(
      customers(200).map((each, n) => each.post(bids, { amount: 1000 + Math.floor(n / 2) * 10 })),
    );
    const placed = answers.filter(({ status }) => status === 201);
    const refusals = answers.filter(({ status }) => status !== 201).map(({ body }) => body.code);
    expect(new Set(refusals)).toEqual(new Set(['BID_TOO_LOW']));
    const { data } = await shop.stranger().read(`${bids}?limit=500`);
    const amounts = [...new Set(placed.map(({ body }) => body.amount))].sort((a, b) => b - a);
    expect(data).toHaveLength(placed.length);
    expect(data.map(({ amount }) => amount)).toEqual(amounts);
    expect(data.filter(({ isLeading }) => isLeading)).toMatchObject([{ amount: 1990 }]);
    expect(data.filter(({ bidder }) => bidder !== null)).toEqual([]);

    expect((await shop.operator.delete(`${bids}/${data[0].id}`)).body.status).toBe('CANCELLED');
    const [next] = (await shop.stranger().read(bids)).data;
    expect(next).toMatchObject({ id: data[1].id, isLeading: true });
    const { auction } = await shop.stranger().read(`/v1/listings/${id}`);
    expect(auction).toMatchObject({ currentBid: next.amount, bidCount: placed.length - 1 });
  });

  test('an auction that ends while the service is down has one winner, who buys', async () => {
    const [seller, ann, bob, eve] = customers(4);
    const { id, bids, endsAtMs } = await auctionBy(seller, 3000);
    const lost = (await ann.post(bids, { amount: 1000, status: 'WON' })).body;
    const won = (await bob.post(bids, { amount: 1500 })).body;
    expect([lost.status, won.status]).toEqual(['ACTIVE', 'ACTIVE']);
    await shop.stop('marketplace');
    try {
      await eventually(() => Date.now() > endsAtMs);
    } finally {
      await shop.start('marketplace');
    }
    expect((await eve.post(bids, { amount: 9000 })).body.code).toBe('AUCTION_NOT_OPEN');
    await eventually(async () => {
      expect((await eve.read(bids)).data).toMatchObject([{ status: 'WON' }, { status: 'LOST' }]);
    });
    expect((await ann.read('/v1/bids')).data).toMatchObject([{ id: lost.id, status: 'LOST' }]);
    expect((await ann.get(`${bids}/${won.id}`)).status).toBe(404);
    expect((await ann.read('/v1/cart')).items).toEqual([]);
    expect(await bob.checkout()).toMatchObject({
      status: 201,
      body: { items: [{ productId: id, quantity: 1, unitPrice: 1500 }] },
    });
  });

  test('outbid, won and lost reach those concerned, and watchers hear the current bid', async () => {
    const [seller, ann, bob, eve] = customers(4);
    const [anns, bobs] = await Promise.all([listen(ann), listen(bob)]);
    const { id: listingId, bids } = await auctionBy(seller, 2500);
    const eves = await listen(eve, [listingId]);
    await ann.post(bids, { amount: 1000 });
    await bob.post(bids, { amount: 1010 });
    await eventually(() => {
      expect(anns('auction.lost')).toMatchObject([{ listingId, amount: 1000 }]);
      expect(bobs('auction.won')).toMatchObject([{ listingId, amount: 1010 }]);
      expect(eves('auction.updated')).toMatchObject([{ currentBid: 1000 }, { currentBid: 1010 }]);
    });
    expect(anns('bid.outbid')).toMatchObject([{ listingId, currentBid: 1010 }]);
    expect([
      ...['auction.won', 'auction.updated'].flatMap(anns),
      ...['auction.lost', 'bid.outbid'].flatMap(bobs),
      ...['auction.won', 'auction.lost', 'bid.outbid'].flatMap(eves),
    ]).toEqual([]);
  });

  test('only the parties and admins see a negotiation, which ends in an order', async () => {
    const [seller, ann, eve] = customers(3);
    const { id, offers } = await oneUnitBy(seller);
    const [sellers, anns, eves] = await Promise.all([seller, ann, eve].map((c) => listen(c, [id])));
    const first = (await ann.post(offers, { amount: 700, message: 'Today?' })).body;
    expect(first).toMatchObject({ status: 'PENDING', message: 'Today?' });
    const counter = (await seller.post(`/v1/offers/${first.id}/counter`, { amount: 850 })).body;
    expect((await ann.post(`/v1/offers/${counter.id}/accept`)).body.status).toBe('ACCEPTED');
    expect((await ann.checkout()).body.items).toMatchObject([{ productId: id, unitPrice: 850 }]);

    const idsAt = async (client, path) => (await client.read(path)).data.map((each) => each.id);
    const both = [counter.id, first.id];
    for (const client of [seller, ann, shop.operator]) {
      expect(await idsAt(client, offers)).toEqual(both);
    }
    expect(await idsAt(seller, '/v1/offers?role=seller')).toEqual(both);
    expect(await idsAt(seller, '/v1/offers?role=buyer')).toEqual([]);
    expect(await idsAt(ann, '/v1/offers?status=COUNTERED&status=PENDING')).toEqual([first.id]);
    expect([await idsAt(eve, offers), await idsAt(eve, '/v1/offers')]).toEqual([[], []]);
    expect((await eve.get(`/v1/offers/${first.id}`)).status).toBe(404);
    const steps = ['PENDING', 'COUNTERED', 'PENDING', 'ACCEPTED'];
    for (const heard of [sellers, anns]) {
      await eventually(() => {
        expect(heard('offer.updated').map(({ offer }) => offer.status)).toEqual(steps);
      });
    }
    expect(eves('offer.updated')).toEqual([]);
  });

  test.each([0, 1, 2, 3])('one unit goes to one of the offers and carts (round %i)', async (n) => {
    const [seller, ...buyers] = customers(7);
    const { id, offers } = await oneUnitBy(seller);
    const made = await Promise.all(buyers.slice(3).map((b) => b.post(offers, { amount: 900 })));
    const tries = [
      ...buyers.slice(0, 3).map((buyer) => () => buyer.add(id, 1)),
      ...made.map((offer) => () => seller.post(`/v1/offers/${offer.body.id}/accept`)),
    ];
    const answers = await Promise.all((n % 2 ? tries.reverse() : tries).map((each) => each()));
    const refusals = answers.filter(({ status }) => status >= 300).map(({ body }) => body.code);
    expect(refusals).toEqual(Array(5).fill('INSUFFICIENT_STOCK'));
    const accepted = answers.filter(({ status }) => status === 200).length;
    expect((await seller.read(`${offers}?status=PENDING`)).data).toHaveLength(3 - accepted);
    const orders = await Promise.all(buyers.map((buyer) => buyer.checkout()));
    expect(orders.map(({ status }) => status).sort()).toEqual([201, ...Array(5).fill(409)]);
  });

  test('an acceptance that a crash interrupts is completed', async () => {
    const [seller, ann] = customers(2);
    const { id, offers } = await oneUnitBy(seller);
    const offer = (await ann.post(offers, { amount: 900 })).body;
    const accept = () =>
      seller.post(`/v1/offers/${offer.id}/accept`, undefined, { 'Idempotency-Key': offer.id });
    const sql = `SELECT FROM events
      WHERE type = 'OFFER_ACCEPTANCE_REQUESTED' AND payload->>'offerId' = $1`;
    const isAsked = async () =>
      (await query(shop.databaseUrl('marketplace'), sql, [offer.id])).length > 0;
    await shop.stop('inventory');
    try {
      // The crash loses its answer, so nobody waits for that.
      accept().catch(() => undefined);
      await eventually(isAsked);
      await shop.kill('marketplace');
    } finally {
      await shop.start('inventory', 'marketplace');
    }
    expect(await accept()).toMatchObject({ status: 200, body: { status: 'ACCEPTED' } });
    expect((await ann.read('/v1/cart')).items).toMatchObject([{ productId: id, quantity: 1 }]);
  });
});
