import { randomUUID } from 'node:crypto';
import { enabledServices } from '@holdfast/contracts';
import { connectAmqp, createLogger, ServiceClient } from '@holdfast/runtime';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { atOnce, countOutcomes, outcome } from '../api/answers.ts';
import { stockProduct } from '../api/shelf.ts';
import { eventually, query, startShop } from '../support/index.ts';
import { deleteQueueOf, subscribe, withChannel } from './broker.ts';
import { buyOne, untilAnswered } from './persistent-buyer.ts';
import { expectAllPublished, expectAtWarehouse, expectGaplessLogs } from './records.ts';
import { headsOf, logOf } from './records.ts';

let shop, transport, client;
beforeAll(async () => {
  shop = await startShop({ warehouse: { syncInterval: '1h' } });
  const logger = createLogger('test');
  transport = connectAmqp({ urls: [shop.amqpUrl], logger });
  client = new ServiceClient(transport, logger);
  await eventually(() => client.connected);
});
afterAll(() => transport?.close());

const sql = (service, text, values?) => query(shop.databaseUrl(service), text, values);
const notReady = (reason) =>
  eventually(async () => {
    const { status, body } = await shop.stranger().get('/ready');
    expect([status, body.detail]).toEqual([503, expect.stringMatching(reason)]);
  });

describe('after a sale, beside a subscriber whose queue is full', () => {
  const shippingAddress = { name: 'Ada Lovelace', email: 'ada@example.com' };
  let messages, guest, productId, cartId, orderId, secrets;
  beforeAll(async () => {
    await subscribe(shop, 'full', '#', { 'x-max-length': 1, 'x-overflow': 'reject-publish' });
    const readMessages = await subscribe(shop, 'subscriber');
    const heads = await headsOf(shop);
    guest = shop.guest();
    secrets = new RegExp(`Lovelace|ada@example|Ring twice|${guest.sessionId}`);
    productId = await stockProduct(shop, 10);
    await guest.add('gsc-1', 1);
    cartId = (await guest.add(productId, 4)).body.id;
    await guest.delete('/v1/cart/items/gsc-1');
    const headers = { 'x-correlation-id': 'sale-1', 'idempotency-key': 'once' };
    orderId = (await guest.checkout({ shippingAddress, notes: 'Ring twice' }, headers)).body.id;
    await eventually(
      async () => (await guest.read(`/v1/orders/${orderId}`)).status === 'submitted',
    );
    await expectAllPublished(shop, readMessages, heads);
    messages = await readMessages();
  });

  test('each public event is one persistent message, routed by its type', () => {
    expect(new Set(messages.map(({ event }) => event.id)).size).toBe(messages.length);
    for (const { event, ...message } of messages) {
      expect(message).toMatchObject({
        routingKey: event.type,
        messageId: event.id,
        deliveryMode: 2,
        contentType: 'application/json',
      });
      expect(event).toEqual({
        id: expect.stringMatching(/^[\da-f-]{36}$/),
        type: expect.any(String),
        version: 1,
        timestamp: expect.any(Number),
        source: expect.any(String),
        position: expect.any(Number),
        correlationId: expect.stringMatching(/./),
        payload: expect.any(Object),
      });
    }
  });

  test('a subscriber is told the story in order, and nothing private', () => {
    const from = (source) => messages.map(({ event }) => event).filter((e) => e.source === source);
    const items = [{ productId, quantity: 4 }];
    const submission = { orderId, submissionId: expect.any(String), warehouseId: 'main', items };
    expect(from('commerce')).toMatchObject([
      { type: 'CART_ITEM_ADDED', payload: { cartId, productId: 'gsc-1', quantity: 1 } },
      { type: 'CART_ITEM_ADDED', payload: { cartId, productId, quantity: 4 } },
      { type: 'CART_ITEM_REMOVED', payload: { cartId, productId: 'gsc-1' } },
      { type: 'ORDER_PLACED', payload: { cartId, orderId, items }, correlationId: 'sale-1' },
      { type: 'ORDER_RELEASED', payload: { orderId, items }, correlationId: 'sale-1' },
    ]);
    expect(from('order-submission')).toMatchObject([
      { type: 'ORDER_SUBMITTED', payload: submission },
    ]);
    expect(from('warehouse-sync').at(-1)).toMatchObject({
      type: 'WAREHOUSE_INVENTORY_PULLED',
      payload: { warehouseId: 'main', productCount: 6 },
    });
    expect(
      from('inventory').filter(({ payload }) => payload.productId === productId),
    ).toMatchObject(
      [10, 6].map((available) => ({ type: 'AVAILABILITY_CHANGED', payload: { available } })),
    );
    expect(JSON.stringify(messages)).not.toMatch(secrets);
  });

  const services = enabledServices({ webhooks: { enabled: false } });
  test.each(services)('%s has personal data in its erasable table alone', async (service) => {
    const tables = await sql(
      service,
      `SELECT schemaname || '.' || tablename AS name FROM pg_tables
       WHERE schemaname IN ('public', 'read_model')`,
    );
    const telling = [];
    for (const { name } of tables) {
      const text = JSON.stringify(await sql(service, `SELECT * FROM ${name}`));
      expect(text).not.toContain(guest.sessionId);
      if (secrets.test(text)) telling.push(name);
    }
    const needsAddress = ['commerce', 'order-submission'].includes(service);
    expect(tables).toContainEqual({ name: 'public.events' });
    expect(telling).toEqual(needsAddress ? ['public.personal_data'] : []);
  });
});

test.each(["UPDATE events SET type = 'OTHER'", 'DELETE FROM events', 'TRUNCATE events'])(
  'Postgres refuses %s',
  async (statement) => {
    for (const service of shop.services) {
      await expect(sql(service, statement)).rejects.toThrow('The log is append-only');
    }
  },
);

test('poison messages are parked with their reasons, and hold up no other', async () => {
  const productId = await stockProduct(shop, 100);
  const poison = ['{"replyTo":"replies.1","requ\0', '', '{"requests":7}'];
  await withChannel(shop, async (channel) => {
    for (const body of poison) channel.publish('holdfast', 'requests.commerce', Buffer.from(body));
    await channel.waitForConfirms();
  });
  const answers = await atOnce(100, () => shop.guest().add(productId, 1));

  expect(countOutcomes(answers)).toEqual({ 201: 100 });
  expect(await shop.stock(productId)).toMatchObject({ held: 100 });
  await eventually(async () => {
    const parked = 'SELECT body, reason FROM parked_messages ORDER BY length(body)';
    expect(await sql('commerce', parked)).toEqual([
      { body: '', reason: 'The message is empty.' },
      { body: poison[2], reason: expect.stringMatching(/wrong shape: replyTo/) },
      { body: poison[0].replace('\0', '\uFFFD'), reason: expect.stringMatching(/not JSON/) },
    ]);
  });
});

test('a service whose queue is deleted makes another', async () => {
  const productId = await stockProduct(shop, 20);
  await deleteQueueOf(shop, 'requests.inventory');
  await expectAtWarehouse(shop, productId, await atOnce(20, () => buyOne(shop, productId)));
  expect(await shop.stock(productId)).toMatchObject({ committed: 20, available: 0 });
});

test.each([
  ['an id that cannot be looked up', { owner: 'customer:\0' }],
  ['text that cannot be stored', { correlationId: '\0' }],
  ['a row that breaks a constraint', { owner: 'customer:barred' }],
])('%s fails its own command, and no other of the batch', async (_, offence) => {
  const productId = await stockProduct(shop, 10);
  const rule = "CONSTRAINT barred CHECK (id <> 'customer:barred')";
  await sql('commerce', `ALTER TABLE read_model.carts ADD ${rule}`);
  const add = ({ owner = `customer:${randomUUID()}`, correlationId = 'batch' }) =>
    client.call(
      'ADD_TO_CART',
      { owner, items: [{ productId, quantity: 1 }] },
      { correlationId, timeoutMs: 20_000 },
    );
  await eventually(() => client.call('GET_STOCK', { productId }, { timeoutMs: 20_000 }));

  // Calls of one turn travel as one message, and so are decided as one batch.
  const calls = [{}, {}, {}, offence, {}, {}, {}].map(add);
  const ends = await Promise.allSettled(calls);
  await sql('commerce', 'ALTER TABLE read_model.carts DROP CONSTRAINT barred');

  const codes = ends.map(({ reason }) => reason?.problem.code ?? 'added');
  expect(codes.join()).toBe('added,added,added,INTERNAL_ERROR,added,added,added');
  expect(await shop.stock(productId)).toMatchObject({ held: 6 });
  await expectGaplessLogs(shop);
});

test('a cart that is not in memory is not taken for a new one, even after many new ones', async () => {
  const productId = await stockProduct(shop, 10);
  const regular = shop.guest();
  const { id } = (await regular.add(productId, 2)).body;
  await shop.restart('commerce', 'inventory');
  await shop.ready();
  for (let count = 0; count < 2; count++) await shop.guest().add(productId, 1);
  const { body } = await regular.put(`/v1/cart/items/${productId}`, { quantity: 3 });
  expect(body).toMatchObject({ id, items: [{ productId, quantity: 3 }] });
  expect(await shop.stock(productId)).toMatchObject({ held: 5, available: 5 });
  await expectGaplessLogs(shop);
});

test('a follower stops at an event that Postgres refuses, until that is mended', async () => {
  const productId = await stockProduct(shop, 10);
  const guest = shop.guest();
  await sql(
    'inventory',
    'ALTER TABLE read_model.holds ADD CONSTRAINT shut CHECK (false) NOT VALID',
  );
  const added = untilAnswered((headers) => guest.add(productId, 3, headers));

  await notReady(/inventory service has stopped following commerce: .*"shut"/);
  expect(outcome(await shop.guest().get('/v1/cart'))).toBe('200');

  await sql('inventory', 'ALTER TABLE read_model.holds DROP CONSTRAINT shut');
  expect(outcome(await added)).toBe('201');
  await shop.ready();
  expect(await shop.stock(productId)).toMatchObject({ held: 3 });
});

// The log keeps this event for good, so no test can come after this one.
test('an event of a later version is never skipped, and /ready names it', async () => {
  const position = (await logOf(shop, 'warehouse-sync')).length + 1;
  await sql(
    'warehouse-sync',
    `INSERT INTO events (position, id, type, version, timestamp_ms, correlation_id, payload)
     VALUES ($1, gen_random_uuid(), 'PRODUCT_COUNTED', 2, 0, 'later', '{}')`,
    [position],
  );

  // The writer finds its next position taken, and must start afresh from the log.
  await untilAnswered((headers) => shop.operator.post('/v1/admin/sync', {}, headers));

  await notReady(`PRODUCT_COUNTED at position ${position} of the warehouse-sync log .* Upgrade`);
  const { followers } = await client.ask('inventory', 'GET_STATUS', {}, { timeoutMs: 20_000 });
  expect(followers.filter(({ error }) => error !== null)).toMatchObject([
    { source: 'warehouse-sync', position: position - 1 },
  ]);
  expect(outcome(await shop.operator.get('/v1/orders'))).toBe('200');
  await expectGaplessLogs(shop);
});
