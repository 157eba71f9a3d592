import { afterEach, beforeAll, expect, test } from '@jest/globals';
import { Webhook } from 'standardwebhooks';
import { subscribe } from '../runtime/broker.ts';
import { logOf } from '../runtime/records.ts';
import { eventually, startShop } from '../support/index.ts';
import { startReceiver } from './receiver.ts';

const WEBHOOKS = '/v1/admin/webhooks';
let shop;

beforeAll(async () => {
  const webhooks = {
    allowedNetworks: ['127.0.0.1/32'],
    retryDelays: ['20ms', '40ms'],
    timeout: '10m',
  };
  const stock = [{ id: 'tea', batchId: 'B-1', quantity: 1000 }];
  shop = await startShop({ stock, settings: { webhooks } });
});

afterEach(async () => {
  for (const { id } of (await shop.operator.read(WEBHOOKS)).data) {
    await shop.operator.delete(`${WEBHOOKS}/${id}`);
  }
});

async function register({ url }, eventTypes = ['CART_ITEM_ADDED']) {
  const { status, body } = await shop.operator.post(WEBHOOKS, { url, eventTypes });
  expect(status).toBe(201);
  return { path: `${WEBHOOKS}/${body.id}`, secret: body.secret };
}

async function add(...quantities: number[]) {
  for (const quantity of quantities) await shop.guest().add('tea', quantity);
}

/** Its deliveries, oldest first, once none is pending. */
async function settled(path: string) {
  await eventually(async () => (await shop.operator.read(path)).backlog === 0);
  return (await shop.operator.read(`${path}/deliveries`)).data.reverse();
}

const verify = (secret, { body, headers }) => new Webhook(secret).verify(body, headers);
const statusesOf = ({ attempts }) => attempts.map(({ responseStatus }) => responseStatus);

test('an endpoint gets events from its registration on, and nothing is logged before', async () => {
  await add(1);
  expect((await shop.operator.read(WEBHOOKS)).data).toEqual([]);
  expect(await logOf(shop, 'webhooks')).toEqual([]);
  const receiver = await startReceiver();
  const { path } = await register(receiver);
  await add(2);
  await settled(path);
  expect(receiver.quantities()).toEqual([2]);
});

test("the body is the exchange's envelope, signed, and no secret or address is kept", async () => {
  const published = await subscribe(shop, 'orders', 'ORDER_PLACED');
  const receiver = await startReceiver();
  const { path, secret } = await register(receiver, ['ORDER_PLACED']);
  const guest = shop.guest();
  await guest.add('tea', 1);
  await guest.checkout({ shippingAddress: { name: 'Ada Lovelace' }, notes: 'Ring twice' });

  const [delivery] = await settled(path);
  const { event } = await eventually(async () => (await published())[0] ?? false);
  expect(receiver.requests.map((request) => verify(secret, request))).toEqual([event]);
  expect(receiver.requests[0].headers['webhook-id']).toBe(event.id);
  const inspected = await shop.operator.read(`${path}/deliveries/${delivery.id}`);
  expect(inspected).toMatchObject({ status: 'succeeded', event });

  const kept = [await logOf(shop, 'webhooks'), shop.logs, await shop.operator.read(path)];
  for (const hidden of [secret.slice('whsec_'.length), 'Lovelace', 'Ring twice']) {
    expect(JSON.stringify([kept, receiver.requests])).not.toContain(hidden);
  }
});

test('retries keep the order, and an endpoint that never answers delays no other', async () => {
  const [silent, flaky] = [await startReceiver([null]), await startReceiver([500, 503])];
  const [stuck, { path }] = [await register(silent), await register(flaky)];
  await add(1, 2, 3);
  expect((await settled(path)).map(statusesOf)).toEqual([[500, 503, 204], [204], [204]]);
  expect(flaky.quantities()).toEqual([1, 1, 1, 2, 3]);
  await eventually(() => expect(silent.quantities()).toEqual([1]));
  expect((await shop.operator.read(stuck.path)).backlog).toBe(3);
});

test('a redirect fails unfollowed, and a resend carries the same id and body', async () => {
  const elsewhere = await startReceiver();
  const receiver = await startReceiver([307, 307, 307], { location: elsewhere.url });
  const { path } = await register(receiver);
  await add(1);
  await settled(path);
  const [failed] = (await shop.operator.read(`${path}/deliveries?status=failed`)).data;
  expect((await shop.operator.post(`${path}/deliveries/${failed.id}/resend`)).status).toBe(202);
  expect((await settled(path)).map(statusesOf)).toEqual([[307, 307, 307, 204]]);
  const sent = receiver.requests.map(({ headers, body }) => headers['webhook-id'] + body);
  expect(new Set(sent).size).toBe(1);
  expect(elsewhere.requests).toEqual([]);
});

test('410 disables, and the backlog goes to a new URL under both secrets of a rotation', async () => {
  const [gone, moved] = [await startReceiver([410]), await startReceiver()];
  const { path, secret } = await register(gone);
  await add(1);
  await eventually(async () => (await shop.operator.read(path)).disabledReason === 'gone');
  const rotated = (await shop.operator.post(`${path}/rotate-secret`)).body.secret;
  await shop.operator.send('PATCH', path, { url: moved.url, enabled: true });
  await settled(path);
  expect([gone.quantities(), moved.quantities()]).toEqual([[1], [1]]);
  expect(() => verify(rotated, gone.requests[0])).toThrow();
  for (const each of [secret, rotated]) {
    expect(verify(each, moved.requests[0])).toEqual(gone.requests[0].event);
  }
});

test('a crash repeats only the attempt in flight, and a rebuild repeats nothing', async () => {
  const receiver = await startReceiver([204, null]);
  const { path, secret } = await register(receiver);
  await add(1, 2);
  await eventually(() => receiver.requests.length === 2);
  await shop.kill('webhooks');
  await add(3);
  await shop.start('webhooks');
  const before = await settled(path);

  const rebuild = await shop.holdfast('rebuild', 'webhooks');
  expect(rebuild).toMatchObject({ code: 0 });
  expect(await settled(path)).toEqual(before);
  await add(4);
  await settled(path);
  expect(receiver.quantities()).toEqual([1, 2, 2, 3, 4]);
  expect(verify(secret, receiver.requests[4])).toMatchObject({ type: 'CART_ITEM_ADDED' });
});
