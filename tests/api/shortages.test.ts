import { order as orderSchema, storeCredit } from '@holdfast/contracts';
import { beforeAll, expect, test } from '@jest/globals';
import { eventually, startShop, type Client, type Shop } from '../support/index.ts';
import { lines, outcome } from './answers.ts';
import { stockProduct, warehouseOrders } from './shelf.ts';

let shop: Shop;
beforeAll(async () => {
  const warehouse = { syncInterval: '500ms' };
  shop = await startShop({
    settings: { slowMoverDiscountPercentage: 15 },
    warehouse,
    otherWarehouses: { east: { warehouse, stock: [{ id: 'eastern', quantity: 5 }] } },
  });
});

const ADDRESS = { name: 'Ann Lee' };

const change = (productId: string, changes: object, client = shop.operator) =>
  client.send('PATCH', `/v1/admin/products/${productId}`, changes);

async function priced(category: string, price: number, quantity: number) {
  const productId = await stockProduct(shop, { quantity, category });
  expect(outcome(await change(productId, { price }))).toBe('200');
  return productId;
}

const expectOrder = (path: string, fields: Record<string, unknown>) =>
  eventually(async () => expect(await shop.operator.read(path)).toMatchObject(fields));

/** Resolves to the order's path once the warehouses have accepted it. */
async function buy(buyer: Client, onShortage: string, items: Record<string, number>) {
  for (const [productId, quantity] of Object.entries(items)) await buyer.add(productId, quantity);
  const { body } = await buyer.checkout({ onShortage, shippingAddress: ADDRESS });
  await expectOrder(`/v1/orders/${body.id}`, { status: 'submitted' });
  return `/v1/orders/${body.id}`;
}

function allocateWithOnly(id: string, quantity: number) {
  shop.warehouse.setStock([{ id, quantity }]);
  shop.warehouse.runBatch();
}

test("an operator sets a product's terms, and its barcode then names it", async () => {
  const [id, other] = [await stockProduct(shop, 20), await stockProduct(shop, 1)];
  const terms = { price: 1999, vatRate: 0.2, barcode: '0012345', maxPerCart: 3 };
  const changed = await change(id, { ...terms, stakePercentage: 50 });
  expect(changed.body).toMatchObject({ id, ...terms, stakePercentage: 50 });

  const guest = shop.guest();
  const product = await guest.read('/v1/products/0012345');
  expect(product).toMatchObject({ id, ...terms, available: 10 });
  expect(product).not.toHaveProperty('stakePercentage');
  expect(await guest.read('/v1/availability?productId=0012345')).toEqual({
    data: [{ productId: id, available: 10 }],
  });
  expect(outcome(await guest.add('0012345', 4))).toBe('409 MAX_PER_CART_EXCEEDED');
  expect(lines((await guest.add('0012345', 3)).body.items)).toEqual([[id, 3]]);
  expect(outcome(await change(other, { barcode: '0012345' }))).toBe('409 BARCODE_TAKEN');
  expect(outcome(await change(id, { price: 1 }, shop.customer()))).toBe('403 FORBIDDEN');
});

test.each([
  [
    { price: 5, quantity: 7 },
    "quantity: A quantity cannot be set here: it comes from the warehouse's",
  ],
  [{ price: 19.99 }, 'price: Expected a whole number'],
  [{ price: -1 }, 'price: Too small'],
  [{ vatRate: 20 }, 'vatRate: Expected a fraction'],
])('%j changes nothing, and is told why', async (changes, detail) => {
  expect(await change('og-kush-1', changes)).toMatchObject({
    status: 400,
    body: { detail: expect.stringContaining(detail) },
  });
  expect(await shop.guest().read('/v1/products/og-kush-1')).toHaveProperty('price', null);
});

test('of the alternatives, only the slow mover has the discount', async () => {
  const wanted = await stockProduct(shop, { quantity: 1, category: 'Teas' });
  for (const quantity of [2, 3, 4]) await stockProduct(shop, { quantity, category: 'Teas' });
  expect((await shop.guest().add(wanted, 2)).body.alternatives).toMatchObject([
    { kind: 'bestSeller', discountPercentage: null },
    { kind: 'bestSeller', discountPercentage: null },
    { kind: 'slowMover', discountPercentage: 15 },
  ]);
});

test("a guest's credit is entered once, and follows them when they sign in", async () => {
  const id = await priced('Oils', 1250, 5);
  const [guest, ann] = [shop.guest(), shop.customer('ann')];
  const path = await buy(guest, 'storeCredit', { [id]: 5 });
  allocateWithOnly(id, 3);
  const shortages = [{ productId: id, quantity: 2, remedy: 'credited', credit: 2500 }];
  await expectOrder(path, { status: 'short', items: [{ unitPrice: 1250 }], shortages });
  shop.warehouse.runBatch();
  await expectOrder(path, { submissions: [{ status: 'shipped' }], shortages });

  await ann.post('/v1/cart/merge', { sessionId: guest.sessionId });
  const first = await guest.read('/v1/credit?limit=1');
  expect(first).toMatchObject({ balance: 0, data: [{ amount: -2500, reason: 'merge' }] });
  expect(await guest.read(`/v1/credit?cursor=${first.nextCursor}`)).toMatchObject({
    balance: 0,
    data: [{ amount: 2500, reason: 'shortage', orderId: path.split('/').at(-1) }],
  });
  const credit = await ann.read('/v1/credit');
  expect(credit).toMatchObject({ balance: 2500, currency: 'USD' });
  expect(storeCredit.parse(credit)).toEqual(credit);
  expect(await shop.operator.read('/v1/admin/credit/customer:ann')).toEqual(credit);
  expect(outcome(await shop.operator.get('/v1/admin/credit/ann'))).toBe('400 INVALID_REQUEST');
  expect(outcome(await ann.get('/v1/admin/credit/customer:ann'))).toBe('403 FORBIDDEN');
});

test('a substitute is sent once across a crash, and credited if it is short too', async () => {
  const id = await priced('Soaps', 1000, 5);
  const [dear, scarce] = [await priced('Soaps', 1001, 9), await priced('Soaps', 1000, 1)];
  const similar = await priced('Soaps', 900, 9);
  const buyer = shop.customer();
  const path = await buy(buyer, 'substitute', { [id]: 5 });

  await shop.kill('inventory');
  allocateWithOnly(id, 2);
  await expectOrder(path, { status: 'short', shortages: [{ remedy: 'pending' }] });
  await shop.kill('commerce');
  await shop.start('commerce', 'inventory');
  await shop.ready();

  const substitute = { productId: similar, quantity: 3, unitPrice: 900 };
  await expectOrder(path, { status: 'submitted', shortages: [{ quantity: 3, substitute }] });
  const order = await buyer.read(path);
  expect(orderSchema.parse(order)).toEqual(order);
  expect(order.submissions[1].substituteFor).toBe(order.shortages[0].id);
  expect(warehouseOrders(shop, similar)).toMatchObject([
    { nabisOrderId: order.id, shippingAddress: ADDRESS, items: [{ quantity: 3 }] },
  ]);
  expect(await Promise.all([dear, scarce, similar].map((each) => shop.available(each)))).toEqual([
    9, 1, 6,
  ]);

  allocateWithOnly(similar, 1);
  const credited = { productId: similar, quantity: 2, reason: 'noSubstitute', credit: 2000 };
  await expectOrder(path, { status: 'short', shortages: [{ substitute }, credited] });
  expect(await buyer.read('/v1/credit')).toMatchObject({ balance: 2000, data: [{}] });
});

test('a substitute is found behind a page of products at its price that are sold out', async () => {
  const ids = Array.from({ length: 105 }, (_, index) => `candle-${index}`);
  const stock = ids.map((id, index) => ({ id, category: 'Candles', quantity: index < 2 ? 1 : 0 }));
  shop.warehouse.setStock(stock);
  await shop.sync();
  const path = await buy(shop.guest(), 'substitute', { 'candle-1': 1 });
  allocateWithOnly('candle-1', 0);
  await expectOrder(path, {
    status: 'submitted',
    shortages: [{ substitute: { productId: 'candle-0', unitPrice: null } }],
  });
});

test('of an order from two warehouses, one part is cancelled and the other is too late', async () => {
  const id = await stockProduct(shop, 5);
  const buyer = shop.customer();
  const path = await buy(buyer, 'cancel', { [id]: 2, eastern: 3 });
  shop.warehouses.east.runBatch();
  await buyer.post(`${path}/cancel`);
  await expectOrder(path, {
    status: 'allocated',
    cancellation: 'partial',
    submissions: [
      { warehouseId: 'main', status: 'cancelled' },
      { warehouseId: 'east', status: 'allocated', reason: expect.any(String) },
    ],
  });
  expect(warehouseOrders(shop, id)).toMatchObject([{ status: 'cancelled' }]);
  await eventually(async () => {
    expect([await shop.available(id), await shop.available('eastern')]).toEqual([5, 2]);
  });
});
