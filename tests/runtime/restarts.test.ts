import { beforeAll, expect, test } from '@jest/globals';
import { atOnce, outcome } from '../api/answers.ts';
import { stockProduct } from '../api/shelf.ts';
import { eventually, startShop } from '../support/index.ts';
import { subscribe } from './broker.ts';
import { buyOne } from './persistent-buyer.ts';
import { expectAllPublished, expectAtWarehouse, expectGaplessLogs } from './records.ts';
import { headsOf, logOf } from './records.ts';

let shop;
beforeAll(async () => {
  shop = await startShop({ warehouse: { syncInterval: '1h' } });
});

const key = { 'idempotency-key': 'once' };
const standingBy = () => shop.logs.filter((line) => line.includes('standing by')).length;

async function addStandby(service) {
  const before = standingBy();
  const standby = shop.addStandby(service);
  await eventually(() => standingBy() > before);
  return standby;
}

/** Resolves once commerce has logged a checkout that the frozen inventory cannot answer. */
async function checkoutInFlight(guest) {
  const { id } = await guest.read('/v1/cart');
  process.kill(shop.pid('inventory'), 'SIGSTOP');
  const answer = guest.checkout({}, key).catch((error) => error);
  await eventually(async () => {
    const log = await logOf(shop, 'commerce');
    return log.some(({ type, payload }) => type === 'CHECKOUT_REQUESTED' && payload.cartId === id);
  });
  return { answer };
}

test('a stop finishes what is in flight, and loses no cart, deadline, order or key', async () => {
  const productId = await stockProduct(shop, 10);
  const [browser, buyer] = [shop.guest(), shop.guest()];
  const { body: cart } = await browser.add(productId, 3);
  await buyer.add(productId, 2);
  const { answer } = await checkoutInFlight(buyer);

  const stopped = shop.stop('commerce');
  await eventually(async () => outcome(await browser.get('/v1/cart')) === '503 UNAVAILABLE');
  process.kill(shop.pid('inventory'), 'SIGCONT');
  const order = await answer;
  await stopped;
  await shop.restart();

  expect(outcome(order)).toBe('201');
  expect(await buyer.checkout({}, key)).toMatchObject({ status: 201, body: { id: order.body.id } });
  expect(await browser.read('/v1/cart')).toEqual(cart);
  expect(await shop.stock(productId)).toMatchObject({ held: 3, committed: 2, available: 5 });
  await expectAtWarehouse(shop, productId, [order.body.id]);
});

test('kill -9 amid checkouts loses and doubles no order or public event', async () => {
  const productId = await stockProduct(shop, 100);
  const readMessages = await subscribe(shop, 'subscriber');
  const heads = await headsOf(shop);
  const guest = shop.guest();
  await guest.add(productId, 1);
  const earlier = await atOnce(10, () => buyOne(shop, productId));
  const { answer } = await checkoutInFlight(guest);
  const crowd = atOnce(20, () => buyOne(shop, productId));

  await shop.kill();
  expect(await answer).not.toHaveProperty('status', 201);
  await shop.start();

  // The checkout resumes from the log, before its buyer asks again.
  const [resumed] = await eventually(async () => {
    const { data } = await guest.read('/v1/orders');
    return data.length > 0 && data;
  });
  expect(await guest.checkout({}, key)).toMatchObject({ status: 201, body: { id: resumed.id } });
  await expectAtWarehouse(shop, productId, [...earlier, resumed.id, ...(await crowd)]);
  expect(await shop.stock(productId)).toMatchObject({ held: 0, committed: 31, available: 69 });
  await expectAllPublished(shop, readMessages, heads);
});

test('a follower catches up on more large addresses than one message can carry', async () => {
  const productId = await stockProduct(shop, 180);
  const fields = Array.from({ length: 30 }, (_, index) => [`line${index}`, '倉'.repeat(500)]);
  const order = {
    items: [{ productId, quantity: 1 }],
    shippingAddress: Object.fromEntries(fields),
  };
  await shop.stop('order-submission');
  const orderIds = [];
  while (orderIds.length < 180) {
    const answers = await atOnce(20, () => shop.operator.post('/v1/orders', order));
    orderIds.push(...answers.map(({ body }) => body.id));
  }
  await shop.start('order-submission');
  await expectAtWarehouse(shop, productId, orderIds);
});

test('a standby takes over from a frozen writer, and from a killed one', async () => {
  const productId = await stockProduct(shop, 10);
  const standby = await addStandby('inventory');
  const buyers = () => atOnce(8, () => shop.guest().add(productId, 1));
  expect((await buyers()).map(outcome)).toEqual(Array(8).fill('201'));

  process.kill(shop.pid('inventory'), 'SIGSTOP');
  const orderIds = await atOnce(2, () => buyOne(shop, productId));

  // It wakes with two free units in its cache, and the requests for them in its socket.
  const before = standingBy();
  process.kill(shop.pid('inventory'), 'SIGCONT');
  await eventually(() => standingBy() > before);
  await standby.kill();
  await shop.ready();

  expect((await buyers()).map(outcome)).toEqual(Array(8).fill('409 INSUFFICIENT_STOCK'));
  expect(await shop.stock(productId)).toMatchObject({ held: 8, committed: 2, available: 0 });
  await expectAtWarehouse(shop, productId, orderIds);
  await expectGaplessLogs(shop);
});
