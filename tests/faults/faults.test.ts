import { createLogger } from '@holdfast/runtime';
import { beforeAll, expect, test } from '@jest/globals';
import pg from 'pg';
import {
  connectionSettings,
  WriterConnection,
} from '../../packages/runtime/src/store/writer-connection.ts';
import { atOnce } from '../api/answers.ts';
import { stockProduct } from '../api/shelf.ts';
import { withChannel } from '../runtime/broker.ts';
import { buyOne, untilAnswered } from '../runtime/persistent-buyer.ts';
import { expectAtWarehouse, expectGaplessLogs, logOf } from '../runtime/records.ts';
import { eventually, query } from '../support/index.ts';
import { expectToSurvive } from './fault-run.ts';
import { FAULTS } from './faults.ts';
import { Proxy } from './proxy.ts';
import { startStack } from './stack.ts';
import { subscribe } from './subscriber.ts';

let stack, shop;
beforeAll(async () => {
  stack = await startStack();
  shop = stack.shop;
});

test('restarts of both servers and a deleted exchange lose no order or public event', async () => {
  const [broker, postgres] = [stack.nodes[0].child, stack.postgres.child];
  const productId = await stockProduct(shop, 100);
  const subscriber = await subscribe(stack);
  const pids = () => shop.services.map((service) => shop.pid(service));
  const pidsBefore = pids();
  const orderIds = [];
  const buyTwenty = async () => orderIds.push(...(await atOnce(20, () => buyOne(shop, productId))));

  // The warehouse accepts this order while the broker is away, so its event has to wait.
  const answer = shop.warehouse.hold('order');
  await buyOne(shop, await stockProduct(shop, 1));
  await answer.arrived;
  expect(await broker.stop()).toBe(true);
  answer.release();
  await eventually(async () => {
    const log = await logOf(shop, 'order-submission');
    const { position } = log.find(({ type }) => type === 'ORDER_SUBMITTED');
    const waiting = 'SELECT last_position::int FROM outbox';
    const outbox = await query(shop.databaseUrl('order-submission'), waiting);
    expect(outbox).toEqual([{ last_position: position }]);
  });
  broker.start();
  await shop.ready();
  await buyTwenty();

  await withChannel({ amqpUrl: stack.nodes[0].url }, (channel) =>
    channel.deleteExchange('holdfast'),
  );
  await shop.ready();
  await buyTwenty();

  expect(await postgres.stop()).toBe(true);
  postgres.start();
  await buyTwenty();

  expect(orderIds).toHaveLength(60);
  await expectAtWarehouse(shop, productId, orderIds);
  expect(await shop.stock(productId)).toMatchObject({ held: 0, committed: 60, available: 40 });
  expect(pids()).toEqual(pidsBefore);
  await subscriber.expectToHaveAll();
  await expectGaplessLogs(shop);
});

test('under load, deleted queues and kill -9 of both servers lose no order or hold', async () => {
  const productId = await stockProduct(shop, 25);
  const customer = shop.customer();
  await untilAnswered((key) => customer.add(productId, 15, key));

  const { unreachable } = await expectToSurvive(stack, async (_, load) => {
    await FAULTS['delete-queues'](stack, load);
    return FAULTS['kill-servers-and-inventory'](stack, load);
  });

  expect(unreachable).toBe(0);
  expect((await customer.read('/v1/cart')).items).toMatchObject([{ productId, quantity: 15 }]);
  expect(await shop.available(productId)).toBe(10);
});

test('connections that go silent amid a statement keep no lock, and commit nothing', async () => {
  const { url } = stack.postgres;
  await query(url, 'CREATE TABLE words (word text PRIMARY KEY)');
  const proxy = await Proxy.before(url);
  const [writer, standby] = [new WriterConnection(proxy.url), new WriterConnection(url)];
  const pooled = new pg.Client(connectionSettings(proxy.url)).on('error', () => undefined);
  const lock = (each) =>
    each.lock(createLogger('test', { write() {} }), AbortSignal.timeout(25_000));
  const write = (each, word) =>
    each.query({ text: 'INSERT INTO words VALUES ($1)', values: [word] });
  try {
    await lock(writer);
    await pooled.connect();
    proxy.stall();
    pooled.query('INSERT INTO words VALUES ($1)', ['in time']).catch(() => undefined);
    const inserting = "SELECT FROM pg_stat_activity WHERE query LIKE 'INSERT INTO words%'";
    await eventually(async () => (await query(url, inserting)).length > 0);
    write(writer, 'late').catch(() => undefined);
    await lock(standby);
    await write(standby, 'in time');
    expect(await query(url, 'SELECT word FROM words')).toEqual([{ word: 'in time' }]);
  } finally {
    await Promise.all([writer.close(), standby.close(), pooled.end()]);
  }
});
