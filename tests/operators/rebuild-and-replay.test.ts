import { beforeAll, expect, test } from '@jest/globals';
import { PUBLIC_EVENT_TYPES, type ServiceName } from '@holdfast/contracts';
import { connect } from 'amqplib';
import { eventually, query, spawnHoldfast, startShop, type Shop } from '../support/index.ts';
import { testFile } from '../support/test-file.ts';

const SERVICES = ['commerce', 'inventory', 'warehouse-sync', 'order-submission'] as const;
const KUSH = { id: 'kush', sku: 'K-1', name: 'Kush\u001b[2J', quantity: 100_000 };

// One shop lives through these tests, in order.
let shop: Shop;
let channel;
const orderIds: string[] = [];

beforeAll(async () => {
  shop = await startShop({ stock: [KUSH], warehouse: { syncInterval: '1h' } });
  const connection = await connect(shop.amqpUrl);
  testFile.atEnd(() => connection.close());
  channel = await connection.createChannel();
  for (const queue of ['offline', 'late']) await channel.assertQueue(queue, { durable: true });
  await channel.bindQueue('offline', 'inventory', '#');
});

async function buy() {
  const guest = shop.guest();
  const added = await guest.add('kush', 1);
  const ordered = await guest.checkout({ shippingAddress: { name: 'A buyer' } });
  expect([added.status, ordered.status]).toEqual([201, 201]);
  orderIds.push(ordered.body.id);
}

async function settle() {
  await eventually(async () => {
    const { data } = await shop.operator.read('/v1/orders?limit=500');
    const { services } = await shop.operator.read('/v1/admin/status');
    const isIdle = (each) => each.outboxDepth === 0 && each.followers.every(({ lag }) => lag === 0);
    return data.every(({ status }) => status === 'submitted') && services.every(isIdle);
  });
}

const sql = (service: ServiceName, text: string) => query(shop.databaseUrl(service), text);

async function tablesOf(service: ServiceName) {
  const rows = await sql(
    service,
    "SELECT tablename FROM pg_tables WHERE schemaname = 'read_model'",
  );
  return rows.map(({ tablename }) => `read_model.${tablename}`).sort();
}

async function everything() {
  const state = {};
  for (const service of SERVICES) {
    for (const table of await tablesOf(service)) {
      const text = `SELECT to_jsonb(t) AS row FROM ${table} AS t ORDER BY id`;
      state[`${service} ${table}`] = await sql(service, text);
    }
  }
  return state;
}

async function drain(queue: string) {
  const events = [];
  for (let got; (got = await channel.get(queue, { noAck: true }));) {
    events.push(JSON.parse(got.content.toString()));
  }
  return events;
}

async function json(...args: string[]) {
  const { code, stdout, stderr } = await shop.holdfast(...args, '--json');
  return {
    code,
    stderr,
    lines: stdout
      .split('\n')
      .filter(Boolean)
      .map((l) => JSON.parse(l)),
  };
}

const idsOf = (events) => events.map(({ id }) => id).sort();

test('a rebuild and a verification under load refuse no shopper', async () => {
  await shop.guest().add('kush', 7);
  for (let count = 0; count < 5; count++) await buy();
  let isDone = false;
  const shoppers = [1, 2].map(async () => {
    while (!isDone && orderIds.length < 400) await buy();
  });
  const rebuilt = await json('rebuild');
  const verified = await json('verify');
  isDone = true;
  await Promise.all(shoppers);
  expect([rebuilt, verified]).toMatchObject(
    [0, 0].map((code) => ({ code, lines: [{ ok: true }] })),
  );
  expect(await shop.available('kush')).toBe(KUSH.quantity - 7 - orderIds.length);
});

test('emptied and dropped read models come back equal, and nothing is sent again', async () => {
  await settle();
  const before = await everything();
  const sentBefore = shop.warehouse.books.orders().length;
  for (const service of ['commerce', 'order-submission'] as const) {
    await sql(service, `TRUNCATE ${await tablesOf(service)}`);
  }
  await sql('inventory', 'DROP SCHEMA read_model CASCADE');
  await sql('warehouse-sync', 'DELETE FROM read_model.counts');

  expect(await json('rebuild')).toMatchObject({ code: 0 });
  await shop.ready();
  await shop.sync();
  await settle();
  // A service that starts anew pulls, which moves the times of the feed and nothing else.
  const timeless = (state) =>
    Object.entries(state).filter(([table]) => !/feeds|snapshots|warehouses/.test(table));
  expect(timeless(await everything())).toEqual(timeless(before));
  expect(await json('verify')).toMatchObject({ code: 0 });
  expect([sentBefore, shop.warehouse.stats.byRoute.order]).toEqual([orderIds.length, sentBefore]);
});

test('a consumer that was offline has each event once, and a replay reaches only its queue', async () => {
  const { lines: logged } = await json('events');
  const since = logged.find(({ type }) => type === 'CART_ITEM_ADDED').timestamp;
  const isPublic = ({ type, timestamp }) => PUBLIC_EVENT_TYPES.has(type) && timestamp >= since;
  const expected = idsOf(logged.filter(isPublic));
  expect(idsOf((await drain('offline')).filter(isPublic))).toEqual(expected);

  const replayed = await json(
    'replay',
    '--queue',
    'late',
    '--since',
    new Date(since).toISOString(),
  );
  expect(replayed.lines).toMatchObject([{ sent: expected.length }]);
  expect([idsOf(await drain('late')), await drain('offline')]).toEqual([expected, []]);

  const placed = logged.filter(({ type }) => type === 'ORDER_PLACED');
  const fromSecond = ['--source', 'commerce', '--after', String(placed[0].position)];
  await json('replay', '--queue', 'late', ...fromSecond, '--type', 'ORDER_PLACED');
  expect(await drain('late')).toEqual(placed.slice(1));
  expect(await json('replay', '--queue', 'nowhere')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('There is no queue "nowhere"'),
  });
});

test('verify names a row that was corrupted, and a rebuild mends it', async () => {
  await sql(
    'inventory',
    `UPDATE read_model.stock SET state = jsonb_set(state::jsonb, '{batches,0,held}', '2')::json`,
  );
  const { code, stdout } = await shop.holdfast('verify', 'inventory');
  expect(code).toBe(1);
  expect(stdout).toContain('stock "kush": state.batches.0.held is 2, but the log gives 7.');
  await shop.holdfast('rebuild', 'inventory');
  expect(await json('verify', 'inventory')).toMatchObject({ code: 0 });
});

test('events are found by order, product and request, and followed as they come', async () => {
  const { lines } = await json(
    'events',
    '--order',
    orderIds[0],
    '--type',
    'ORDER_PLACED,ORDER_SUBMITTED',
  );
  expect(lines.map(({ type }) => type)).toEqual(['ORDER_PLACED', 'ORDER_SUBMITTED']);

  const filters = ['--product', 'K-1', '--correlation', 'mine', '--since', '1m', '--json'];
  const following = await spawnHoldfast(['events', '--follow', ...filters], shop.variables);
  await shop.guest().add('kush', 1, { 'x-correlation-id': 'mine' });
  await eventually(() => expect(following.stdout).toContain('CART_ITEM_ADDED'));
  following.child.kill();
  expect(following.stdout).not.toContain('ORDER_PLACED');
});

test('a parked message shows in the status, stays if it is still unreadable, and can go', async () => {
  channel.publish('holdfast', 'requests.commerce', Buffer.from('{"cut\u001b'));
  const parkedCount = async () =>
    (await shop.operator.read('/v1/admin/status')).services[0].parkedCount;
  await eventually(async () => (await parkedCount()) === 1);
  const { stdout } = await shop.holdfast('dead-letters');
  expect([stdout.startsWith('commerce 1 '), stdout.includes('\u001b')]).toEqual([true, false]);
  expect(await shop.holdfast('dead-letters', 'retry', 'commerce', '1')).toMatchObject({ code: 1 });
  expect(await shop.holdfast('dead-letters', 'discard', 'commerce', '1')).toMatchObject({
    code: 0,
  });
  expect(await parkedCount()).toBe(0);
});

test('sync pulls, and status fails with the name of a service that is down', async () => {
  expect(await json('sync')).toMatchObject({ code: 0, lines: [{ data: [{ productCount: 1 }] }] });
  await shop.stop('inventory');
  const { code, stdout } = await shop.holdfast('status');
  expect([code, stdout]).toEqual([1, expect.stringMatching(/inventory +down[^]*main +fresh/)]);
});
