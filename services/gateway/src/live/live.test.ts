import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { guestOwner } from '../access/caller.ts';
import { RateLimit } from '../limits/rate-limit.ts';
import { liveWith } from './live.fixture.ts';

const changed = (productId: string, available: number): [string, object] => [
  'AVAILABILITY_CHANGED',
  { productId, available },
];
const heardOf = (productId: string, available: number) => ({
  type: 'availability.changed',
  productId,
  available,
});

test('the logs are listened to only while a client is connected', async () => {
  const { join, heard } = await liveWith();
  expect(heard.size).toBe(0);
  const clients = [await join(), await join()];
  expect(heard.size).toBe(2);
  for (const { socket } of clients) socket.close();
  while (heard.size > 0) await nextTurn();
  await join();
  expect(heard.size).toBe(2);
});

test('a client hears the latest figure of the products that it named', async () => {
  const { join, log } = await liveWith();
  const client = await join({ productIds: ['kush'] });
  log('inventory', 0, changed('haze', 1), changed('kush', 9), changed('kush', 8));
  expect(await client.next()).toEqual(heardOf('kush', 8));
  client.send({ type: 'subscribe', productIds: null });
  expect(await client.next()).toEqual({ type: 'subscribed', productIds: null });
  log('inventory', 3, changed('haze', 0));
  expect(await client.next()).toEqual(heardOf('haze', 0));
});

test('a missed frame has clients read again, even if it was the first or the last', async () => {
  const { join, log } = await liveWith();
  const client = await join();
  log('inventory', 1, changed('kush', 3));
  expect([await client.next(), await client.next()]).toEqual([
    { type: 'resync' },
    heardOf('kush', 3),
  ]);
  log('inventory', 3);
  expect(await client.next()).toEqual({ type: 'resync' });
});

test('clients are told when a log falls silent, and when all are heard again', async () => {
  const { connect, log } = await liveWith({ silenceMs: 50 });
  const client = await connect({ headers: { 'x-session-id': randomUUID() } });
  expect([await client.next(), await client.next()]).toEqual([
    { type: 'ready' },
    { type: 'stale' },
  ]);
  log('inventory', 0);
  log('commerce', 0);
  expect(await client.next()).toEqual({ type: 'resync' });
});

test('a cart that changed and cannot be read is not passed over in silence', async () => {
  const { join, log } = await liveWith();
  const sessionId = randomUUID();
  const client = await join({ sessionId });
  log('commerce', 0, ['CART_ITEM_ADDED', { owner: guestOwner(sessionId) }]);
  expect(await client.next()).toEqual({ type: 'resync' });
});

test('a client that does not read is dropped, and others hear on', async () => {
  const { join, log, connect } = await liveWith({ unsentBytes: 1000 }, { maxConnections: 2 });
  const [slow, other] = [await join(), await join({ productIds: ['kush'] })];
  slow.socket.pause();
  let position = 0;
  while (!(await connect().catch(() => null))) {
    log('inventory', position, changed('x'.repeat(2_000_000), 1), changed('kush', position));
    expect(await other.next()).toEqual(heardOf('kush', position));
    position += 2;
  }
  slow.socket.resume();
  expect(await slow.closed).toBe(1006);
});

test('a client that answers no ping is dropped', async () => {
  const { connect } = await liveWith({ heartbeatMs: 20 });
  expect(await (await connect({ autoPong: false })).closed).toBe(1006);
});

test('a client that does not say who it is in time is closed', async () => {
  const client = await (await liveWith({ firstMessageMs: 20 })).connect();
  expect(await client.next()).toMatchObject({ type: 'error', code: 'UNAUTHENTICATED' });
  expect(await client.closed).toBe(4401);
});

test.each([
  ['not JSON', 4400],
  ['[]', 4400],
  ['{"sessionId": "mine"}', 4400],
  ['{"type": "ping"}', 4401],
  [JSON.stringify({ token: 'x'.repeat(70_000) }), 1009],
])('bad first message %# closes the connection with its code', async (message, code) => {
  const client = await (await liveWith()).connect();
  client.socket.send(message);
  expect(await client.closed).toBe(code);
});

test('a later bad message is only refused, until there are too many', async () => {
  const client = await (await liveWith({ messagesPerMinute: 3 })).join();
  client.send({ type: 'subscribe', productIds: 'kush' });
  client.send({ type: 'ping' });
  expect((await client.next()).detail).toContain('productIds');
  expect(await client.next()).toEqual({ type: 'pong' });
  client.send({ type: 'ping' });
  expect(await client.closed).toBe(4429);
});

test('connections count against the limits', async () => {
  const rateLimit = new RateLimit({ maxRequests: 2, per: 60_000 });
  const { connect } = await liveWith({}, { maxConnections: 1, rateLimit });
  await connect();
  await expect(connect()).rejects.toThrow('503');
  await expect(connect()).rejects.toThrow('429');
});

test('a stop tells clients to go elsewhere, and does not wait for the deaf', async () => {
  const { join, stop } = await liveWith();
  const [client, deaf] = [await join(), await join()];
  deaf.socket.pause();
  await stop();
  expect(await client.closed).toBe(1001);
  deaf.socket.terminate();
});

test('a request that offers another protocol is served as HTTP', async () => {
  const headers = { connection: 'Upgrade, close', upgrade: 'h2c' };
  const [response] = await once(get((await liveWith()).url, { headers }), 'response');
  expect(await text(response)).toBe('HTTP');
});
