import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { openExample } from './open-example.ts';

let shop;
/** Each test sets its own. The shop's module relays every call here. */
let hooks;
let calls: string[];

const server = createServer(async (request, response) => {
  const name = request.url.slice(1);
  calls.push(name);
  try {
    const context = await json(request);
    response.end(JSON.stringify((await hooks[name]?.(context)) ?? null));
  } catch (error) {
    response.writeHead(500).end(String(error));
  }
});

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const HOOKS_URL = `http://127.0.0.1:${server.address().port}`;
  shop = await openExample('tests/examples/relayed-shop', { HOOKS_URL });
});
beforeEach(() => void ([hooks, calls] = [{}, []]));
afterAll(() => {
  server.close();
  server.closeAllConnections();
});

const REFUSED = { status: 409, body: { code: 'REFUSED_BY_SHOP', detail: 'Not today.' } };
const refuse = () => ({ refuse: 'Not today.' });
const fail = () => Promise.reject(new Error('Out of order.'));
const linesOf = ({ items }) => items.map(({ sku, quantity }) => `${quantity} ${sku}`).sort();
const countOf = (name) => calls.filter((call) => call === name).length;
const set = (buyer, sku, quantity) => buyer.put(`/v1/cart/items/${sku}`, { quantity });
const order = (productId, quantity) =>
  shop.operator.post('/v1/orders', { items: [{ productId, quantity }] });
const available = async (sku) =>
  (await shop.operator.read(`/v1/availability?productId=${sku}`)).data[0].available;

async function guestWith(sku, quantity) {
  const guest = shop.guest();
  expect((await guest.add(sku, quantity)).status).toBe(201);
  return guest;
}

test.each([
  ['beforeAddLines', 'an addition', (guest) => guest.add('MUG', 1)],
  ['beforeAddLines', 'a PUT of a new line', (guest) => set(guest, 'MUG', 1)],
  ['beforeChangeLine', 'a change', (guest) => set(guest, 'TEA', 1)],
  ['beforeRemoveLines', 'a removal', (guest) => guest.delete('/v1/cart/items/TEA')],
  ['beforeRemoveLines', 'a quantity of 0', (guest) => set(guest, 'TEA', 0)],
  ['beforeRemoveLines', 'emptying', (guest) => guest.delete('/v1/cart/items')],
  ['validateStock', 'an addition', (guest) => guest.add('MUG', 1)],
  ['validateStock', 'an increase', (guest) => set(guest, 'TEA', 3)],
  ['validateStock', 'a direct order', () => order('TEA', 1)],
  ['beforeCheckout', 'a checkout', (guest) => guest.checkout()],
  ['beforeCommitStock', 'a checkout', (guest) => guest.checkout()],
  ['beforeCreateOrder', 'a checkout', (guest) => guest.checkout()],
  ['beforeCreateOrder', 'a direct order', () => order('TEA', 1)],
])('%s refuses or fails %s, and nothing changes', async (name, _, act) => {
  const guest = await guestWith('TEA', 2);
  const state = async () => [await guest.read('/v1/cart'), await available('TEA')];
  const before = await state();
  hooks[name] = refuse;
  expect(await act(guest)).toMatchObject(REFUSED);
  hooks[name] = fail;
  const detail = `The shop's ${name} hook failed. Nothing was changed.`;
  expect(await act(guest)).toMatchObject({ status: 503, body: { detail } });
  expect(await state()).toEqual(before);
  expect((await guest.read('/v1/orders')).data).toEqual([]);
});

test('a new cart may be refused, however it is opened, or be given metadata', async () => {
  const guest = shop.guest();
  hooks.beforeCreateCart = refuse;
  expect(await guest.add('TEA', 1)).toMatchObject(REFUSED);
  expect(await guest.send('PATCH', '/v1/cart', { notes: 'Ring.' })).toMatchObject(REFUSED);
  expect((await guest.read('/v1/cart')).id).toBeNull();
  hooks.beforeCreateCart = ({ buyer }) => ({ metadata: { guest: buyer.isGuest } });
  expect((await guest.add('TEA', 1)).body.metadata).toEqual({ guest: true });
  hooks.beforeCreateCart = refuse;
  expect((await guest.add('MUG', 1)).status).toBe(201);
});

test('a merge may be refused, or be given metadata', async () => {
  const [guest, customer] = await Promise.all([guestWith('TEA', 2), shop.customer()]);
  const merge = () => customer.post('/v1/cart/merge', { sessionId: guest.sessionId });
  hooks.beforeMergeCarts = refuse;
  expect(await merge()).toMatchObject(REFUSED);
  hooks.beforeMergeCarts = ({ guestCart }) => ({ metadata: { came: guestCart.lines[0].sku } });
  const { body } = await merge();
  expect([linesOf(body), body.metadata]).toEqual([['2 TEA'], { came: 'TEA' }]);
});

test('hooks change what is added, set and removed', async () => {
  const guest = shop.guest();
  hooks.beforeAddLines = ({ lines }) => ({ lines: [...lines, { productId: 'MUG', quantity: 9 }] });
  hooks.validateStock = () => ({ maxQuantities: { MUG: 4, TEA: 50 } });
  expect(linesOf((await guest.add('TEA', 1)).body)).toEqual(['1 TEA', '4 MUG']);
  hooks.beforeChangeLine = ({ line }) => ({ quantity: Math.ceil(line.quantity / 6) * 6 });
  expect(linesOf((await set(guest, 'TEA', 7)).body)).toEqual(['12 TEA', '4 MUG']);
  hooks.beforeRemoveLines = () => ({ keep: ['MUG'] });
  expect(linesOf((await guest.delete('/v1/cart/items')).body)).toEqual(['4 MUG']);
});

test('no hook can grant stock', async () => {
  const guest = shop.guest();
  const short = { code: 'INSUFFICIENT_STOCK', available: 5 };
  hooks.validateStock = () => ({ maxQuantities: { RARE: 1000 } });
  expect((await guest.add('RARE', 6)).body).toMatchObject(short);
  expect((await order('RARE', 6)).body).toMatchObject(short);
  hooks.beforeAddLines = () => ({ lines: [{ productId: 'RARE', quantity: 6 }] });
  expect((await guest.add('TEA', 1)).body).toMatchObject(short);
  hooks.validateStock = () => ({ available: 1000 });
  expect((await guest.add('RARE', 6)).status).toBe(503);
  hooks.beforeAddLines = () => ({ lines: [{ productId: 'INVENTED', quantity: 1 }] });
  expect((await guest.add('TEA', 1)).body.detail).toMatch(/bad result.*INVENTED/);
  expect(await available('RARE')).toBe(5);
});

test('an order keeps what hooks computed, and neither a repeat nor a rebuild calls them', async () => {
  hooks = {
    computeDiscounts: () => ({ discounts: [{ name: 'Trade', amount: 500 }] }),
    computeVat: () => ({ vatRates: { TEA: 0.1 } }),
    computeShipping: ({ shippingAddress }) => ({ shippingTotal: shippingAddress ? 1000 : 0 }),
    beforeCheckout: () => ({ shippingAddress: { country: 'NO' } }),
    beforeCommitStock: () => ({ onShortage: 'storeCredit' }),
    beforeCreateOrder: ({ quote }) => ({ notes: `Approved at ${quote.grandTotal}` }),
  };
  const guest = await guestWith('TEA', 2);
  expect((await guest.read('/v1/cart')).grandTotal).toBe(1650);
  const key = { 'idempotency-key': 'once' };
  const recorded = {
    discountTotal: 500,
    shippingTotal: 1000,
    vatTotal: 350,
    grandTotal: 2850,
    onShortage: 'storeCredit',
    shippingAddress: { country: 'NO' },
    notes: 'Approved at 2850',
  };
  const { body } = await guest.checkout({}, key);
  expect(body).toMatchObject(recorded);

  [hooks, calls] = [{}, []];
  expect((await guest.checkout({}, key)).body.id).toBe(body.id);
  expect((await shop.holdfast('rebuild', 'commerce')).code).toBe(0);
  expect(await guest.read(`/v1/orders/${body.id}`)).toMatchObject(recorded);
  expect(calls).toEqual([]);
});

test('hooks run again if what they were told has changed', async () => {
  const guest = await guestWith('MUG', 1);
  const reprice = (price) => shop.operator.send('PATCH', '/v1/admin/products/MUG', { price });
  hooks.computeShipping = async ({ cart: { lines } }) => {
    await reprice(3000);
    return { shippingTotal: lines[0].price / 10 };
  };
  expect((await guest.checkout()).body).toMatchObject({ subtotal: 3000, shippingTotal: 300 });
  expect(countOf('beforeCheckout')).toBe(2);
});

test("concurrent changes of one cart each see the others' lines", async () => {
  const guest = shop.guest();
  hooks.beforeAddLines = ({ cart }) => (cart.lines.length > 0 ? refuse() : undefined);
  const answers = await Promise.all([guest.add('TEA', 1), guest.add('MUG', 1)]);
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
});

test('every reply with a cart is decorated', async () => {
  hooks.decorateCart = ({ cart }) => ({ extensions: { units: cart.totalQuantity } });
  const guest = await guestWith('MUG', 3);
  const cart = await guest.read('/v1/cart');
  const withCoupon = await guest.post('/v1/cart/coupons', { code: 'MUGS' });
  const carts = [cart, withCoupon.body, await guest.read(`/v1/carts/${cart.id}`)];
  expect(carts.map(({ extensions }) => extensions)).toEqual(Array(3).fill({ units: 3 }));
});

test('a write stands if its reply cannot be priced, but a read or a checkout fails', async () => {
  const guest = shop.guest();
  hooks = { computeShipping: () => ({ shippingTotal: 700 }), decorateCart: fail };
  expect(await guest.add('TEA', 1)).toMatchObject({
    status: 201,
    body: { shippingTotal: 700, failedHooks: ['decorateCart'] },
  });
  hooks = { computeShipping: fail };
  expect(await set(guest, 'TEA', 2)).toMatchObject({
    status: 200,
    body: { totalQuantity: 2, failedHooks: expect.arrayContaining(['computeShipping']) },
  });
  expect((await guest.get('/v1/cart')).status).toBe(503);
  expect((await guest.checkout()).status).toBe(503);
  hooks = {};
  expect(linesOf(await guest.read('/v1/cart'))).toEqual(['2 TEA']);
});
