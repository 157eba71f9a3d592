import { beforeAll, expect, test } from '@jest/globals';
import { atOnce } from '../api/answers.ts';
import { stockProduct } from '../api/shelf.ts';
import { eventually, query, startShop } from '../support/index.ts';
import { subscribe, withChannel } from './broker.ts';
import { buyOne } from './persistent-buyer.ts';
import { expectAllPublished, expectAtWarehouse, expectGaplessLogs } from './records.ts';
import { headsOf, logOf } from './records.ts';

let shop;
beforeAll(async () => {
  shop = await startShop({ ownServers: true, warehouse: { syncInterval: '1h' } });
});

test('restarts of both servers and a deleted exchange lose no order or public event', async () => {
  const productId = await stockProduct(shop, 100);
  const readMessages = await subscribe(shop, 'subscriber');
  const heads = await headsOf(shop);
  const pids = () => ['commerce', 'inventory', 'order-submission'].map((part) => shop.pid(part));
  const pidsBefore = pids();
  const orderIds = [];
  const buyTwenty = async () => orderIds.push(...(await atOnce(20, () => buyOne(shop, productId))));

  // The warehouse accepts this order while the broker is away, so its event has to wait.
  const answer = shop.warehouse.hold('order');
  const earlyProductId = await stockProduct(shop, 1);
  await buyOne(shop, earlyProductId);
  await answer.arrived;
  await shop.stop('rabbitmq');
  answer.release();
  await eventually(async () => {
    const log = await logOf(shop, 'order-submission');
    const { position } = log.find(({ type }) => type === 'ORDER_SUBMITTED');
    const waiting = 'SELECT last_position::int FROM outbox';
    const outbox = await query(shop.databaseUrl('order-submission'), waiting);
    expect(outbox).toEqual([{ last_position: position }]);
  });
  await shop.start('rabbitmq');
  await buyTwenty();

  await withChannel(shop, (channel) => channel.deleteExchange('holdfast'));
  await shop.ready();
  await buyTwenty();

  await shop.stop('postgres');
  await Promise.all([shop.start('postgres'), buyTwenty()]);

  expect(orderIds).toHaveLength(60);
  await expectAtWarehouse(shop, productId, orderIds);
  expect(await shop.stock(productId)).toMatchObject({ held: 0, committed: 60, available: 40 });
  expect(pids()).toEqual(pidsBefore);
  await expectAllPublished(shop, readMessages, heads);
  await expectGaplessLogs(shop);
});
