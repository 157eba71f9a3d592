import { randomBytes, randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { Webhook } from 'standardwebhooks';
import { outcome } from '../api/answers.ts';
import { skuOf, stockProduct } from '../api/shelf.ts';
import { eventually, startShop, type Shop } from '../support/index.ts';

const newSecret = () => `whsec_${randomBytes(24).toString('base64')}`;
const webhookSecret = newSecret();

let shop: Shop;
beforeAll(async () => {
  shop = await startShop({
    warehouse: { webhookSecret },
    simulator: { clockOffsetMs: -3_600_000 },
  });
});

function send(notice: unknown, { secret = webhookSecret, sentAt = new Date(), to = 'main' } = {}) {
  const [id, body] = [randomUUID(), typeof notice === 'string' ? notice : JSON.stringify(notice)];
  return shop.stranger().post(`/v1/warehouses/${to}/notices`, body, {
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(sentAt.getTime() / 1000)),
    'webhook-signature': new Webhook(secret).sign(id, sentAt, body),
  });
}

/** Changes the warehouse's books, and returns its notice of that. */
function adjust(productId: string, quantityDelta: number) {
  const entry = { id: productId, sku: skuOf(productId), quantity: quantityDelta };
  return { id: randomUUID(), productId, quantityDelta, occurredAt: shop.warehouse.adjust(entry) };
}

describe('a notice', () => {
  test('counts at once and once, until a snapshot includes it', async () => {
    const productId = await stockProduct(shop, 10);
    const receipt = adjust(productId, 50);
    const answers = await Promise.all([send(receipt), send(receipt), send(receipt)]);
    expect(answers.map(({ status }) => status)).toEqual([202, 202, 202]);
    expect(answers.filter(({ body }) => !body.duplicate)).toHaveLength(1);
    expect((await shop.stock(productId)).batches).toMatchObject([{ counted: 10, noticed: 50 }]);
    await shop.sync();
    expect((await shop.stock(productId)).batches).toMatchObject([{ counted: 60, noticed: 0 }]);
  });

  test('changes nothing after its snapshot', async () => {
    const productId = await stockProduct(shop, 10);
    const loss = adjust(productId, -4);
    await shop.sync();
    await send(loss);
    expect(await shop.available(productId)).toBe(6);
  });

  test('is stored while inventory is down, and applied when it returns', async () => {
    const productId = await stockProduct(shop, 10);
    await shop.kill('inventory');
    const { status } = await send({ ...adjust(productId, -4), productId: skuOf(productId) });
    await shop.start('inventory');
    expect([status, await shop.available(productId)]).toEqual([202, 6]);
  });

  test('of a new product brings a pull', async () => {
    await send(adjust('product-new', 8));
    await eventually(async () => expect(await shop.available('product-new')).toBe(8));
  });

  test('is refused unless it is signed, fresh and readable', async () => {
    const productId = await stockProduct(shop, 10);
    const notice = adjust(productId, 5);
    const answers = await Promise.all([
      shop.operator.post('/v1/warehouses/main/notices', notice),
      send(notice, { secret: newSecret() }),
      send(notice, { sentAt: new Date(Date.now() - 600_000) }),
      send(notice, { to: 'nowhere' }),
      send({ ...notice, quantityDelta: 1.5 }),
      send('{"id":'),
    ]);
    expect(answers.map(({ status }) => status)).toEqual([401, 401, 401, 404, 400, 400]);
    expect(await shop.available(productId)).toBe(10);
  });
});

describe('a move', () => {
  const damage = { from: 'sellable', to: 'damaged', reason: '<b>Wet</b>' };

  test('says which carts and orders it endangers, and who made it', async () => {
    const productId = await stockProduct(shop, 10);
    const path = `/v1/admin/stock/${skuOf(productId)}/moves`;
    const cart = (await shop.guest().add(productId, 3)).body;
    const items = [{ productId, quantity: 4 }];
    const order = (await shop.customer().post('/v1/orders', { items })).body;
    const admin = shop.customer('ann', { roles: ['admin'] });
    const endangered = async (quantity: number) =>
      (await admin.post(path, { ...damage, quantity })).body.endangered;

    const carts = [{ cartId: cart.id, quantity: 3 }];
    const orders = [{ orderId: order.id, quantity: 4 }];
    expect([await endangered(3), await endangered(2), await endangered(4)]).toEqual([
      { quantity: 0, carts: [], orders: [], complete: true },
      { quantity: 2, carts, orders: [], complete: true },
      { quantity: 6, carts, orders, complete: true },
    ]);
    expect((await shop.operator.read(`${path}?limit=2`)).data).toMatchObject([
      { ...damage, quantity: 4, by: 'ann' },
      { ...damage, quantity: 2, by: 'ann' },
    ]);
  });

  test('is made once for a key, and only by an operator', async () => {
    const productId = await stockProduct(shop, 10);
    const path = `/v1/admin/stock/${productId}/moves`;
    const [body, key] = [{ ...damage, quantity: 2 }, { 'idempotency-key': 'wet' }];
    const answers = [
      await shop.operator.post(path, body, key),
      await shop.operator.post(path, body, key),
      await shop.customer().post(path, body),
      await shop.operator.post(path, { ...body, to: 'sellable' }),
    ];
    expect(answers.map(outcome)).toEqual(['201', '201', '403 FORBIDDEN', '400 INVALID_REQUEST']);
    expect(await shop.stock(productId)).toMatchObject({ unallocatable: 2, available: 8 });
  });
});
