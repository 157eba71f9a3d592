import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { freePort } from '@holdfast/infra';
import {
  eventually,
  freshBroker,
  freshDatabase,
  freshDatabasePrefix,
  freshFolder,
  query,
  spawnHoldfast,
} from '../support/index.ts';
import { childrenOf, descendantsOf, runUp, survivorsOf } from './running-up.ts';

test('two stacks sell side by side, one of them without a broker and with payments', async () => {
  const variables = {
    AMQP_URL: await freshBroker(),
    DATABASE_URL: freshDatabasePrefix(),
    INVENTORY_DATABASE_URL: await freshDatabase(),
    HOLDFAST_OPERATOR_KEY: randomUUID(),
  };
  const onGivenServers = await runUp(freshFolder(), variables);
  const folder = freshFolder();
  fs.writeFileSync(join(folder, 'holdfast.yaml'), 'payments: { enabled: true }');
  const withoutBroker = await runUp(folder, {}, ['--no-broker']);
  expect(withoutBroker.stderr).toContain('Payments: simulated');
  await withoutBroker.operator.send('PATCH', '/v1/admin/products/og-kush-1', { price: 100 });
  expect(withoutBroker.stderr).toContain('outside subscribers need RabbitMQ');
  expect(withoutBroker.endpoints.amqpUrl).toBeNull();
  expect(onGivenServers.endpoints.operatorKey).toBe(variables.HOLDFAST_OPERATOR_KEY);

  const tables = "SELECT FROM pg_tables WHERE schemaname = 'public'";
  expect(await query(variables.INVENTORY_DATABASE_URL, tables)).not.toEqual([]);
  expect(await query(`${variables.DATABASE_URL}_warehouse_sync`, tables)).not.toEqual([]);
  await expect(query(`${variables.DATABASE_URL}_inventory`, tables)).rejects.toThrow('not exist');

  for (const up of [onGivenServers, withoutBroker]) {
    const listings = await up.operator.get('/v1/listings');
    expect(listings.status).toBe(up === withoutBroker ? 404 : 200);
    const shopper = up.guest(randomUUID());
    expect((await shopper.add('og-kush-1', 25)).status).toBe(201);
    const { id } = (await shopper.checkout()).body;
    const attempt = { paymentMethodId: 'pm_card_visa', returnUrl: up.endpoints.url };
    const paid = await shopper.post(`/v1/orders/${id}/payment`, attempt);
    expect(paid.status).toBe(up === withoutBroker ? 200 : 404);
    await eventually(async () => (await shopper.read(`/v1/orders/${id}`)).status === 'submitted');
    const processes = descendantsOf(up.child.pid);
    up.child.kill('SIGTERM');
    expect(await up.ended).toBe(0);
    expect(survivorsOf(processes)).toEqual([]);
  }
});

test('a warehouse that is down is reported, and does not stop the start', async () => {
  const folder = freshFolder();
  const yaml = 'warehouses: [{ id: east, adapter: http, baseUrl: ${WMS_URL} }]';
  fs.writeFileSync(join(folder, 'holdfast.yaml'), yaml);
  const variables = {
    DATABASE_URL: freshDatabasePrefix(),
    WMS_URL: `http://127.0.0.1:${await freePort()}`,
  };
  const up = await runUp(folder, variables, ['--no-broker']);
  expect(up.stderr).toContain('Warehouse "east" has nothing on sale yet');
  expect((await up.operator.read('/v1/products')).data).toEqual([]);
});

test('SIGTERM in the middle of a first start leaves no process', async () => {
  const { child, ended } = await spawnHoldfast(['up'], { HOLDFAST_PORT: '0' }, freshFolder());
  await eventually(() => childrenOf(child.pid).some(({ command }) => command.includes('beam')));
  const processes = descendantsOf(child.pid);
  child.kill('SIGTERM');
  expect(await ended).toBe(0);
  await eventually(() => expect(survivorsOf(processes)).toEqual([]));
});
