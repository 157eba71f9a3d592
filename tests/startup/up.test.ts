import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { connect } from 'amqplib';
import { Client, eventually, freshFolder, query, runHoldfast } from '../support/index.ts';
import { childrenOf, descendantsOf, killAll, runUp, survivorsOf } from './running-up.ts';

// One data folder lives through these tests, in order. Its parent has mode 700.
const folder = freshFolder();
const sessionId = randomUUID();
let up;
let orderId;

async function expectNothingLost() {
  const shopper = up.guest(sessionId);
  expect((await shopper.read('/v1/cart')).items).toMatchObject([
    { productId: 'gelato-1', quantity: 3 },
  ]);
  expect((await shopper.read(`/v1/orders/${orderId}`)).status).toBe('submitted');
  expect([await up.available('og-kush-1'), await up.available('gelato-1')]).toEqual([10, 27]);
}

test('with no configuration, it sells the sample stock as soon as it says so', async () => {
  up = await runUp(folder);
  expect(up.stdout).toContain(`Holdfast is ready at ${up.endpoints.url}`);
  expect(await up.available('og-kush-1')).toBe(25);
  expect((await up.operator.read('/v1/products')).data).toHaveLength(5);
  expect((await up.operator.read('/v1/listings')).data).toEqual([]);

  const shopper = up.guest(sessionId);
  expect((await shopper.add('og-kush-1', 15)).status).toBe(201);
  orderId = (await shopper.checkout()).body.id;
  expect((await shopper.add('gelato-1', 3)).status).toBe(201);
  await eventually(expectNothingLost);
});

test('endpoints.json is private, and the servers in it want their passwords', async () => {
  expect(fs.statSync(join(folder, '.holdfast/endpoints.json')).mode & 0o777).toBe(0o600);
  const { databaseUrl, amqpUrl } = up.endpoints;
  expect(await query(databaseUrl, 'SHOW fsync')).toEqual([{ fsync: 'on' }]);
  await (await connect(amqpUrl)).close();

  const mistyped = (url) => Object.assign(new URL(url), { password: 'mistyped' }).href;
  await expect(query(mistyped(databaseUrl), 'SELECT')).rejects.toThrow('authentication failed');
  await expect(connect(mistyped(amqpUrl))).rejects.toThrow(/ACCESS.REFUSED/);
});

test('the gateway accepts what holdfast token prints, with its roles', async () => {
  const statusWith = async (...args) => {
    const { stdout } = await runHoldfast(['token', '--sub', 'ada', ...args], {}, folder);
    const caller = new Client(up.endpoints.url, { authorization: `Bearer ${stdout.trim()}` });
    return (await caller.get('/v1/admin/stock/og-kush-1')).status;
  };
  expect([await statusWith(), await statusWith('--role', 'admin')]).toEqual([403, 200]);
});

test('a second up on the same folder is refused, and disturbs nothing', async () => {
  const second = await runHoldfast(['up'], { HOLDFAST_PORT: '0' }, folder);
  expect(second.code).toBe(1);
  expect(second.stderr).toMatch(new RegExp(`already running .* process ${up.child.pid}\\.`));
  await expectNothingLost();
});

test('every child that dies is started again', async () => {
  const children = childrenOf(up.child.pid).filter(({ command }) => !command.startsWith('/bin/sh'));
  expect(children).toHaveLength(12);
  killAll(children);
  await eventually(() => survivorsOf(children).length === 0);
  await eventually(() => up.operator.read('/ready'), { timeoutMs: 90_000 });
  await eventually(expectNothingLost);
  expect(up.stderr).toContain('inventory ended (SIGKILL); restarting');
  expect(childrenOf(up.child.pid)).toHaveLength(13);
});

test('SIGINT leaves no process, and the next start has the same data and keys', async () => {
  const { operatorKey, amqpUrl } = up.endpoints;
  const processes = descendantsOf(up.child.pid);
  up.child.kill('SIGINT');
  expect(await up.ended).toBe(0);
  expect(survivorsOf(processes)).toEqual([]);
  expect(up.stderr).not.toContain('would not stop');

  up = await runUp(folder);
  expect(up.endpoints).toMatchObject({ operatorKey, amqpUrl });
  await expectNothingLost();
});

test('a start after kill -9 of every process recovers', async () => {
  killAll([up.child, ...descendantsOf(up.child.pid)]);
  await up.ended;
  up = await runUp(folder);
  await expectNothingLost();
});

test('a start after kill -9 of up and its guard ends the orphans, and recovers', async () => {
  const orphans = descendantsOf(up.child.pid);
  killAll([...orphans.filter(({ command }) => command.endsWith('holdfast-guard')), up.child]);
  await up.ended;
  expect(survivorsOf(orphans).length).toBeGreaterThanOrEqual(12);

  up = await runUp(folder, { HOLDFAST_PORT: new URL(up.endpoints.url).port });
  expect(survivorsOf(orphans)).toEqual([]);
  await expectNothingLost();
});

test('after kill -9 of up alone, its children stop by themselves', async () => {
  const processes = descendantsOf(up.child.pid);
  up.child.kill('SIGKILL');
  await eventually(() => expect(survivorsOf(processes)).toEqual([]));
});
