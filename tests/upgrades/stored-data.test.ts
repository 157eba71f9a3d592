import { beforeAll, describe, expect, test } from '@jest/globals';
import { eventually, query, type Shop } from '../support/index.ts';
import { copyDatabase } from './dump.ts';
import { openReleasedShop } from './released-shop.ts';
import { readRelease, releases } from './releases.ts';
import { callerOf } from './scripted-shop.ts';
import { CARD } from './steps.ts';

const YEAR_MS = 365 * 86_400_000;

/** That of the release under test, and in the end that of the latest. */
let shop: Shop;
let moveClockOn: (durationMs: number) => void;

const expectOrder = (id: string, status: string) =>
  eventually(async () =>
    expect(await shop.operator.read(`/v1/orders/${id}`)).toMatchObject({ status }),
  );

async function expectSuccess(command: string) {
  expect(await shop.holdfast(command)).toMatchObject({ code: 0 });
}

async function buy(productId: string, quantity: number): Promise<string> {
  const items = [{ productId, quantity }];
  const { status, body } = await shop.customer().post('/v1/orders', { items });
  expect(status).toBe(201);
  return body.id;
}

describe.each(releases())('the databases of %s', (version) => {
  const { answers } = readRelease(version, 'shop');

  async function expectRecordedAnswers() {
    for (const { who, path, body } of answers) {
      const now = await callerOf(shop, who).read(path);
      expect({ who, path, body: now }).toMatchObject({ who, path, body });
    }
  }

  beforeAll(async () => {
    await shop?.close();
    ({ shop, moveClockOn } = await openReleasedShop(version));
  });

  test('migrate, and give the carts, orders, credit and stock that they gave then', async () => {
    await expectRecordedAnswers();
    await expectSuccess('verify');
  });

  test('give the same after a rebuild from their logs', async () => {
    await expectSuccess('rebuild');
    await shop.ready();
    await expectRecordedAnswers();
  });

  test('know a request that was answered then', async () => {
    const guest = callerOf(shop, 'guest');
    const [{ id, shippingAddress }] = (await guest.read('/v1/orders')).data;
    const repeat = await guest.checkout({ shippingAddress }, { 'idempotency-key': 'first' });
    expect(repeat).toMatchObject({ status: 201, body: { id } });
  });

  test('take the payment of an order that awaited it, and know that a coupon is used', async () => {
    const di = callerOf(shop, 'di');
    const [unpaid] = (await di.read('/v1/orders')).data;
    const { body: payment } = await di.post(`/v1/orders/${unpaid.id}/payment`, CARD);
    expect(payment).toMatchObject({ status: 'succeeded', amount: unpaid.amountDue });
    await expectOrder(unpaid.id, 'submitted');
    await di.add('assam', 1);
    expect((await di.post('/v1/cart/coupons', { code: 'HELLO' })).body.code).toBe('COUPON_USED_UP');
  });

  test('sell a unit at the price that was agreed then, and take a higher bid', async () => {
    const [fay, gus] = ['fay', 'gus'].map((who) => callerOf(shop, who));
    expect((await fay.checkout()).body).toMatchObject({ items: [{ quantity: 1, unitPrice: 800 }] });
    const [{ listingId, amount }] = (await fay.read('/v1/bids')).data;
    const bid = (more) => gus.post(`/v1/listings/${listingId}/bids`, { amount: amount + more });
    expect((await bid(0)).body.code).toBe('BID_TOO_LOW');
    expect((await bid(500)).body).toMatchObject({ isLeading: true });
  });

  test('sell a cart that was held then, and finish an order that was open', async () => {
    const guest = callerOf(shop, 'guest');
    const [open] = (await guest.read('/v1/orders')).data;
    const { body: placed } = await guest.checkout();
    expect(placed.items).toMatchObject([{ productId: 'rooibos', quantity: 3 }]);
    await expectOrder(placed.id, 'submitted');
    shop.warehouse.runBatch();
    shop.warehouse.runBatch();
    await shop.sync('main');
    for (const { id } of [open, placed]) await expectOrder(id, 'shipped');
    await expectSuccess('verify');
  });
});

describe('a backup of the stopped shop', () => {
  const backupOf = (service) => `${shop.databaseUrl(service)}_backup`;
  const restore = (service) => copyDatabase(backupOf(service), shop.databaseUrl(service));
  const headOf = (url) => query(url, 'SELECT max(position) FROM events');
  const whyNotReady = async () => (await shop.stranger().get('/ready')).body.detail;
  let placedBefore: string;
  let placedAfter: string;

  beforeAll(async () => {
    // The order is in the backup, but order-submission hears of it only afterwards.
    await shop.stop('order-submission');
    placedBefore = await buy('kettle', 2);
    await shop.stop('gateway', ...shop.services.filter((name) => name !== 'order-submission'));
    for (const each of shop.services) await copyDatabase(shop.databaseUrl(each), backupOf(each));
    await shop.start();
    placedAfter = await buy('kettle', 5);
    for (const id of [placedBefore, placedAfter]) await expectOrder(id, 'submitted');
    await shop.sync('main');
    await eventually(async () => {
      const { services } = await shop.operator.read('/v1/admin/status');
      return services.flatMap(({ followers }) => followers).every(({ lag }) => lag === 0);
    });
  });

  // Each is restored on top of those before it, so the last has only the optional services to object.
  test.each([
    ['order-submission', () => shop.operator.post(`/v1/admin/orders/${placedBefore}/retry`)],
    ['warehouse-sync', () => shop.operator.post('/v1/admin/sync', { warehouseId: 'main' })],
    ['inventory', () => shop.operator.get('/v1/admin/stock')],
    ['commerce', () => shop.guest().add('kettle', 1)],
  ] as const)('halts %s, if that is restored and its followers are not', async (service, ask) => {
    await restore(service);
    const halted = expect.stringContaining(`The ${service} service has halted`);
    await eventually(async () => expect(await whyNotReady()).toEqual(halted));
    expect(await ask()).toMatchObject({ status: 503, body: { detail: halted } });
    expect(await headOf(shop.databaseUrl(service))).toEqual(await headOf(backupOf(service)));
    expect(shop.warehouse.books.totals.repeats).toBe(0);
  });

  test('meanwhile, status says why, and the later orders can be listed', async () => {
    await eventually(async () =>
      expect(await whyNotReady()).toContain(
        'webhooks service has stopped following commerce: The commerce log does not have the event',
      ),
    );
    const { code, stdout } = await shop.holdfast('status');
    expect([code, stdout]).toEqual([1, expect.stringContaining('restore every database')]);
    const { data } = await shop.operator.read('/v1/admin/events?source=commerce&type=ORDER_PLACED');
    expect(data.at(-1).payload.orderId).toBe(placedBefore);
  });

  test('restored whole, asks for a new gateway, and sends no order twice', async () => {
    for (const service of ['payments', 'marketplace', 'search', 'webhooks']) await restore(service);
    await eventually(async () => expect(await whyNotReady()).toContain('Restart the gateways'));
    await shop.restart('gateway');
    await eventually(() => shop.warehouse.books.totals.repeats > 0);
    shop.warehouse.runBatch();
    await shop.sync('main');
    await expectOrder(placedBefore, 'allocated');
    const units = shop.warehouse.books.unitsByOrder();
    expect([units.get(placedBefore), units.get(placedAfter)]).toEqual([2, 5]);
    expect((await shop.operator.get(`/v1/orders/${placedAfter}`)).status).toBe(404);
    await eventually(async () =>
      expect(await shop.available('kettle')).toBe(shop.warehouse.books.quantityOf('kettle')),
    );
  });

  test('opens twenty years on, when its holds and batches have expired', async () => {
    await shop.stop();
    for (const service of shop.services) await restore(service);
    moveClockOn(20 * YEAR_MS);
    await shop.start();
    await eventually(async () =>
      expect(await shop.customer('ann').read('/v1/cart')).toMatchObject({
        items: [],
        expiredItems: [{ productId: 'assam', quantity: 5 }],
      }),
    );
    expect(await shop.available('assam')).toBe(0);
    await expectOrder(await buy('kettle', 1), 'submitted');
    await expectSuccess('verify');
  });
});
