import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { settingsSchema } from '@holdfast/contracts';
import { createService as inventory } from '@holdfast/inventory';
import { INTERNAL_EXCHANGE, frameAddress, requestAddress } from '@holdfast/runtime';
import { feedOf } from '@holdfast/runtime/testing';
import { beforeAll, describe, expect, test } from '@jest/globals';
import amqp from 'amqplib';
import { eventually, freshFolder, query, startShop, type Shop } from '../support/index.ts';
import { expectOrder, expectStock, placeAcceptedOrder, units } from '../warehouse/trade.ts';

const ODD_NAME = '100% Straße_\u001b[2J<b>';

let shop: Shop;
let ordersFolder: string;
beforeAll(async () => {
  ordersFolder = freshFolder();
  const file = { adapter: 'file', baseUrl: undefined, orderStatus: undefined, ordersFolder };
  shop = await startShop({
    stock: [...units({ plenty: 100, none: 0 }), { id: 'scarce', name: ODD_NAME, quantity: 5 }],
    otherWarehouses: { shed: { warehouse: file } },
    settings: { webhooks: { enabled: true } },
    firstPull: false,
  });
  await shop.sync('main');
  const path = '/v1/admin/imports?warehouseId=shed&asOf=now';
  await shop.operator.post(path, 'sku,quantity\nfiled,9\n', { 'content-type': 'text/csv' });
  await expectStock(shop, 'filed', { available: 9 });
  await expectStock(shop, 'scarce', { available: 5 });
});

describe('stock', () => {
  const idsOf = async (search: Record<string, string>) => {
    const page = await shop.operator.read(`/v1/admin/stock?${new URLSearchParams(search)}`);
    return page.data.map(({ productId }) => productId);
  };

  test('is searched as plain text in any case, filtered and paged', async () => {
    for (const search of ['%', '_', 'STRASSE', 'CARC']) {
      expect(await idsOf({ search })).toEqual(['scarce']);
    }
    expect(await idsOf({ search: "' OR ''='" })).toEqual([]);
    expect(await idsOf({ soldOut: 'true' })).toEqual(['none']);
    const { nextCursor: cursor } = await shop.operator.read('/v1/admin/stock?limit=2');
    expect(await idsOf({ cursor })).toEqual(['plenty', 'scarce']);
  });

  test('is explained now, and later the same from the log', async () => {
    const orderId = await placeAcceptedOrder(shop, 'scarce', 3);
    const guest = shop.guest();
    const { body: cart } = await guest.add('scarce', 2);
    const then = await shop.stock('scarce');
    expect(then).toMatchObject({
      why: expect.stringMatching(/^None is available.*2 are held in carts and 3 are committed/),
      batches: [{ snapshotAt: expect.any(String) }],
      holds: { count: 1, data: [{ cartId: cart.id, quantity: 2, expiresAt: cart.expiresAt }] },
      orders: { count: 1, data: [{ orderId, quantity: 3, waitsFor: 'warehouse' }] },
    });
    await eventually(() => Date.now() > Date.parse(then.at));
    expect(await guest.delete('/v1/cart/items/scarce')).toMatchObject({ status: 200 });

    const holds = { count: 1, data: [{ ...then.holds.data[0], expiresAt: null }] };
    const past = await shop.operator.read(`/v1/admin/stock/scarce?at=${then.at}`);
    expect(past).toEqual({ ...then, holds });
    const { points } = await shop.operator.read(
      `/v1/admin/stock/scarce/history?from=${then.at}&points=2`,
    );
    expect(points).toMatchObject([
      { available: 0, held: 2 },
      { available: 2, held: 0 },
    ]);

    const { code, stdout } = await shop.holdfast('stock', 'scarce', '--at', then.at);
    expect({ code, stdout }).toEqual({ code: 0, stdout: expect.stringContaining(orderId) });
    expect(stdout).toContain('100% Straße_\\u001b[2J<b>');
  });

  test.each([
    ['scarce?at=yesterday', 400],
    ['scarce?at=2001-01-01T00:00:00Z', 404],
    ['scarce/history?points=501', 400],
    ['scarce/history?from=2002-01-01T00:00:00Z&to=2001-01-01T00:00:00Z', 400],
    ['nothing/history', 404],
  ])('%s is refused with %i', async (path, status) => {
    expect(await shop.operator.get(`/v1/admin/stock/${path}`)).toMatchObject({ status });
  });
});

describe('an erasure', () => {
  const detailsOf = (surname: string) => ({
    shippingAddress: { name: `Ann ${surname}`, line1: `1 ${surname} Walk` },
    notes: `Ring for ${surname}`,
  });

  async function order(client, productId: string, surname: string) {
    const body = { items: [{ productId, quantity: 1 }], ...detailsOf(surname) };
    const reply = await client.post('/v1/orders', body, { 'idempotency-key': randomUUID() });
    expect(reply).toMatchObject({ status: 201 });
    return reply.body.id;
  }

  /** Every table of every database, and every order file, that has this text in it. */
  async function placesWith(text: string) {
    const places = [];
    for (const service of shop.services) {
      const tables = await query(
        shop.databaseUrl(service),
        `SELECT schemaname || '.' || tablename AS name FROM pg_tables
         WHERE schemaname NOT IN ('pg_catalog', 'information_schema')`,
      );
      const searches = tables.map(
        ({ name }) => `SELECT '${name}' AS name FROM ${name} t WHERE t::text ILIKE $1`,
      );
      const found = await query(shop.databaseUrl(service), searches.join(' UNION '), [`%${text}%`]);
      places.push(...found.map(({ name }) => `${service} ${name}`));
    }
    for (const name of fs.readdirSync(ordersFolder, { recursive: true })) {
      const path = join(ordersFolder, name);
      if (fs.statSync(path).isFile() && fs.readFileSync(path, 'utf8').includes(text)) {
        places.push('order file');
      }
    }
    return places.sort();
  }

  async function sendBroken(address: string, content: object) {
    const connection = await amqp.connect(shop.amqpUrl);
    const channel = await connection.createConfirmChannel();
    channel.publish(INTERNAL_EXCHANGE, address, Buffer.from(JSON.stringify(content)));
    await channel.waitForConfirms();
    await connection.close();
  }

  const parkedIn = async (service) =>
    (await query(shop.databaseUrl(service), 'SELECT id FROM parked_messages')).length;

  test('waits for open orders, then leaves the name nowhere, even after a rebuild', async () => {
    const [ann, anna] = [shop.customer('ann'), shop.customer('anna')];
    const sent = await order(ann, 'plenty', 'Quibble');
    const others = await order(anna, 'plenty', 'Marzipan');
    const filed = await order(ann, 'filed', 'Quibble');
    for (const id of [sent, others, filed]) await expectOrder(shop, id, { status: 'submitted' });
    shop.warehouse.script('order', { status: 422, body: { error: 'Nobody knows QUIBBLE there' } });
    const refused = await order(ann, 'plenty', 'Quibble');
    await expectOrder(shop, refused, { submissions: [{ status: 'refused' }] });
    const personal = { owner: 'customer:ann', details: detailsOf('Quibble') };
    await sendBroken(requestAddress('commerce'), { requests: [{ input: personal }] });
    await sendBroken(requestAddress('commerce'), { requests: [{ owner: 'customer:anna' }] });
    const feed = feedOf(inventory(settingsSchema.parse({})), 'commerce');
    await sendBroken(frameAddress('commerce', feed), { events: [{ personal }] });
    await eventually(
      async () => (await parkedIn('commerce')) + (await parkedIn('inventory')) === 3,
    );
    expect(await placesWith('Quibble')).toEqual([
      'commerce public.parked_messages',
      'commerce public.personal_data',
      'order file',
      'order-submission public.personal_data',
    ]);

    const { stdout } = await shop.holdfast('erase-customer', 'ann');
    expect(stdout).toContain('of 1 order of customer:ann so far');
    expect(stdout).toContain(`${refused} was refused`);
    expect(stdout).toContain(`${filed} is at a file warehouse`);
    await expectOrder(shop, sent, { shippingAddress: null, notes: null });
    await shop.operator.post(`/v1/admin/orders/${refused}/retry`);
    await shop.operator.post(`/v1/admin/orders/${filed}/shipped`);
    const [{ id }] = (await shop.operator.read('/v1/admin/erasures')).data;
    await eventually(async () => {
      const erasure = await shop.operator.read(`/v1/admin/erasures/${id}`);
      expect(erasure).toMatchObject({ status: 'done', erasedOrders: 3, waitingFor: [] });
    });
    expect(shop.warehouse.books.orders().at(-1)).toMatchObject({
      nabisOrderId: refused,
      shippingAddress: detailsOf('Quibble').shippingAddress,
    });

    expect(await shop.holdfast('rebuild')).toMatchObject({ code: 0 });
    expect(await placesWith('Quibble')).toEqual([]);
    const keys = await query(shop.databaseUrl('commerce'), 'SELECT owner FROM idempotency_keys');
    expect(keys).toEqual([{ owner: 'customer:anna' }]);
    expect(await parkedIn('commerce')).toBe(1);
    await expectOrder(shop, others, detailsOf('Marzipan'));
    await expectOrder(shop, filed, { status: 'shipped', shippingAddress: null });
  });

  test("finds a guest's orders by the session id, which it stores nowhere", async () => {
    const sessionId = randomUUID();
    const guest = shop.guest(sessionId);
    await guest.add('plenty', 1);
    const { body } = await guest.checkout(detailsOf('Fennimore'));
    await expectOrder(shop, body.id, { status: 'submitted', ...detailsOf('Fennimore') });
    const erase = (person) => shop.operator.post('/v1/admin/erasures', person);
    expect(await erase({})).toMatchObject({ status: 400 });
    expect(await erase({ sessionId, customerId: 'ann' })).toMatchObject({ status: 400 });
    const { id } = (await erase({ sessionId })).body;
    await eventually(
      async () => (await shop.operator.read(`/v1/admin/erasures/${id}`)).status === 'done',
    );
    expect([...(await placesWith('Fennimore')), ...(await placesWith(sessionId))]).toEqual([]);
  });
});
