import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { Webhook } from 'standardwebhooks';
import { eventually, freshFolder, startShop, type Client, type Shop } from '../support/index.ts';
import { startReceiver } from '../webhooks/receiver.ts';
import { tradeListings } from './scripted-market.ts';
import { must, pay, until } from './steps.ts';

const DAY_MS = 86_400_000;
const GUEST = '00000000-0000-4000-8000-000000000001';
const shippingAddress = { name: 'Zoë O’Neill', line1: "1 Baker's Row\\2", city: 'Oakland' };

export const OPTIONAL_PARTS = {
  payments: { enabled: true },
  loyalty: { enabled: true },
  marketplace: { enabled: true },
};

/** The shop's second warehouse, which is counted by file. */
export const annex = () => ({
  warehouse: {
    ...{ adapter: 'file', baseUrl: undefined, orderStatus: undefined },
    ordersFolder: freshFolder(),
  },
});

/** `who` is `operator`, `guest` or a customer's name. */
export function callerOf(shop: Shop, who: string): Client {
  if (who === 'operator') return shop.operator;
  return who === 'guest' ? shop.guest(GUEST) : shop.customer(who);
}

/** Trades in as many ways as it can. Resolves to the shop, its secrets, and what to read later. */
export async function runScriptedShop() {
  const webhookSecret = `whsec_${btoa(randomUUID())}`;
  const lot = (id, quantity, more = {}) => ({ id, quantity, category: 'Teas', ...more });
  const shop = await startShop({
    firstPull: false,
    settings: {
      ...OPTIONAL_PARTS,
      holds: { ttl: '3s' },
      webhooks: { allowedNetworks: ['127.0.0.1/32'], retryDelays: ['20ms'] },
    },
    stock: [
      lot('assam', 60, { batchId: 'A-1', expiresAt: Date.now() + 90 * DAY_MS }),
      lot('assam', 40, { batchId: 'A-2', expiresAt: Date.now() + 400 * DAY_MS }),
      ...['sencha', 'oolong', 'rooibos'].map((id) => lot(id, 20)),
      lot('kettle', 20, { category: 'Pots' }),
    ],
    warehouse: { webhookSecret, maxSnapshotAge: '1d' },
    otherWarehouses: { annex: annex() },
  });
  await stockUp(shop, webhookSecret);
  await letHoldsExpire(shop);
  await deliverWebhooks(shop);
  await fallShort(shop);
  await endOrders(shop);
  await makeOffers(shop);
  await payAndRefund(shop);
  const marketReads = await tradeListings(shop);
  await leaveWorkOpen(shop);
  const reads = [
    ...marketReads,
    ...['guest', 'ann', 'bo', 'cy', 'di'].flatMap((who) =>
      ['/v1/cart', '/v1/orders', '/v1/credit', '/v1/points'].map((path) => ({ who, path })),
    ),
    ...[
      'products',
      'admin/stock',
      'admin/stock/assam/moves',
      'admin/erasures',
      'admin/webhooks',
      'admin/campaigns',
      'admin/coupons',
      'admin/payments',
    ].map((path) => ({ who: 'operator', path: `/v1/${path}` })),
  ];
  const stripe = [shop.stripe.settings.secretKey, '_secret_'];
  return { shop, reads, secrets: [shop.operatorKey, webhookSecret, ...stripe] };
}

async function order(shop: Shop, who: string, productId: string, options = {}, wanted?) {
  const body = { items: [{ productId, quantity: 4 }], shippingAddress, ...options };
  const { id, payment } = await must(shop.customer(who).post('/v1/orders', body));
  if (payment) await pay(shop.customer(who), id);
  await until(shop, `/v1/orders/${id}`, wanted ?? { status: 'submitted' });
  return id;
}

async function runBatch(shop: Shop) {
  shop.warehouse.runBatch();
  await shop.sync('main');
}

async function stockUp(shop: Shop, secret: string) {
  const { operator, warehouse } = shop;
  await shop.sync('main');
  const file = { 'content-type': 'text/csv' };
  const upload = '/v1/admin/imports?warehouseId=annex&asOf=now';
  await must(operator.post(upload, 'sku,quantity\ncaddy,30\n', file));
  await eventually(async () => (await shop.available('caddy')) === 30);
  const change = (id, terms) => must(operator.send('PATCH', `/v1/admin/products/${id}`, terms));
  await change('assam', { price: 900, vatRate: 0.2, barcode: '0001', maxPerCart: 50 });
  await change('assam', { barcode: '0002', stakePercentage: 80 });
  await change('sencha', { price: 1500 });
  await change('oolong', { price: 1200 });
  for (const [from, to, quantity] of [
    ['sellable', 'damaged', 3],
    ['damaged', 'writtenOff', 1],
  ]) {
    const move = { batchId: 'A-1', from, to, quantity, reason: 'Dropped' };
    await must(operator.post('/v1/admin/stock/assam/moves', move));
  }
  warehouse.adjust({ id: 'assam', batchId: 'A-1', quantity: -1 });
  const occurredAt = warehouse.adjust({ id: 'kettle', quantity: 5 });
  const notice = JSON.stringify({ id: 'n-1', productId: 'kettle', quantityDelta: 5, occurredAt });
  const now = new Date();
  const signed = {
    'webhook-id': 'n-1',
    'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
    'webhook-signature': new Webhook(secret).sign('n-1', now, notice),
  };
  await must(shop.stranger().post('/v1/warehouses/main/notices', notice, signed));
  warehouse.script('inventory', { status: 500 });
  await shop.sync('main');
  await shop.sync('main');
}

/** Afterwards, holds last for an hour. */
async function letHoldsExpire(shop: Shop) {
  const [guest, cy] = [shop.guest(), shop.customer('cy')];
  await must(guest.add('rooibos', 2));
  await eventually(async () => (await guest.read('/v1/cart')).expiredItems.length > 0);
  const settings = JSON.parse(fs.readFileSync(shop.variables.HOLDFAST_CONFIG, 'utf8'));
  const lasting = JSON.stringify({ ...settings, holds: { ttl: '1h' } });
  fs.writeFileSync(shop.variables.HOLDFAST_CONFIG, lasting);
  await shop.restart('inventory');
  await must(guest.add('assam', 1));
  await must(cy.post('/v1/cart/merge', { sessionId: guest.sessionId }));
}

/** No endpoint stays enabled, since its port will be somebody else's when the dump is opened. */
async function deliverWebhooks(shop: Shop) {
  const { operator } = shop;
  const { url } = await startReceiver([500, 500]);
  const register = async (eventTypes) =>
    `/v1/admin/webhooks/${(await must(operator.post('/v1/admin/webhooks', { url, eventTypes }))).id}`;
  const path = await register(['CART_ITEM_CHANGED']);
  const ann = shop.customer('ann');
  await must(ann.add('assam', 1));
  await must(ann.put('/v1/cart/items/assam', { quantity: 5 }));
  await until(shop, `${path}/deliveries`, { data: [{ status: 'failed' }] });
  const [{ id }] = (await operator.read(`${path}/deliveries`)).data;
  await must(operator.post(`${path}/deliveries/${id}/resend`));
  await until(shop, path, { backlog: 0 });
  await must(operator.post(`${path}/rotate-secret`));
  for (const changes of [{ enabled: false }, { enabled: true, description: 'Storefront' }]) {
    await must(operator.send('PATCH', path, changes));
  }
  await must(operator.send('PATCH', path, { enabled: false }));
  await must(operator.delete(await register(['ORDER_CANCELLED'])));
}

async function fallShort(shop: Shop) {
  const ids = [
    await order(shop, 'ann', 'sencha', { onShortage: 'storeCredit', notes: 'Ring twice' }),
    await order(shop, 'bo', 'oolong', { onShortage: 'substitute' }),
    await order(shop, 'bo', 'kettle', { onShortage: 'substitute' }),
  ];
  shop.warehouse.setStock(['sencha', 'oolong', 'kettle'].map((id) => ({ id, quantity: 3 })));
  await runBatch(shop);
  for (const [index, remedy] of ['credited', 'substituted', 'cancelled'].entries()) {
    await until(shop, `/v1/orders/${ids[index]}`, { shortages: [{ remedy }] });
  }
  await eventually(() => shop.warehouse.books.orders().length === 4);
  shop.warehouse.setStock([{ id: 'kettle', quantity: 20 }]);
}

async function endOrders(shop: Shop) {
  const { operator, warehouse } = shop;
  const cancel = (id) => operator.post(`/v1/orders/${id}/cancel`);
  warehouse.script('order', { status: 500 }, { status: 422, body: { error: 'No such street' } });
  const retried = await order(shop, 'bo', 'assam', {}, { submissions: [{ status: 'refused' }] });
  await must(operator.post(`/v1/admin/orders/${retried}/retry`));
  await until(shop, `/v1/orders/${retried}`, { status: 'submitted' });
  const cancelled = await order(shop, 'ann', 'rooibos');
  await must(cancel(cancelled));
  await until(shop, `/v1/orders/${cancelled}`, { status: 'cancelled' });
  warehouse.runBatch();
  await cancel(retried);
  await until(shop, `/v1/orders/${retried}`, { cancellation: 'refused' });
  await runBatch(shop);
  await until(shop, `/v1/orders/${retried}`, { status: 'shipped' });

  const byHand = await order(shop, 'cy', 'caddy');
  await must(operator.post(`/v1/admin/orders/${byHand}/shipped`));
  const { id } = await must(operator.post('/v1/admin/erasures', { customerId: 'cy' }));
  await until(shop, `/v1/admin/erasures/${id}`, { status: 'done' });
}

async function makeOffers({ operator }: Shop) {
  const create = async (what, terms) => (await must(operator.post(`/v1/admin/${what}`, terms))).id;
  const campaign = (code, terms) =>
    create('campaigns', { name: `Offer ${code}`, code, stackable: true, ...terms });
  const tenth = { type: 'percentageDiscount', value: 10 };
  await campaign('ASSAM', { rules: { productIds: ['assam'] }, reward: tenth, budget: 100_000 });
  const reward = { type: 'amountDiscount', value: 150 };
  const campaignId = await campaign('WELCOME', { requiresCoupon: true, reward });
  await create('coupons', { code: 'HELLO', campaignId, usageLimitTotal: 1 });
  const couponId = await create('coupons', { code: 'GONE', campaignId });
  await must(operator.delete(`/v1/admin/coupons/${couponId}`));
  await must(operator.delete(`/v1/admin/campaigns/${await campaign('GONE', { reward })}`));
  for (const ledger of ['points', 'credit']) {
    await create(`${ledger}/customer:di/adjustments`, { amount: 500, reason: 'Welcome' });
  }
}

/** Leaves di an order that is refunded, one that is paid, one never paid, and one still to pay. */
async function payAndRefund(shop: Shop) {
  const di = shop.customer('di');
  const checkOut = async (...choices: (() => ReturnType<Client['get']>)[]) => {
    await must(di.add('assam', 2));
    for (const choose of choices) await must(choose());
    return (await must(di.checkout({ shippingAddress }))).id;
  };
  const savings = [
    () => di.post('/v1/cart/coupons', { code: 'HELLO' }),
    () => di.put('/v1/cart/points', { points: 200 }),
    () => di.put('/v1/cart/credit', { amount: 100 }),
    () => di.send('PATCH', '/v1/cart', { notes: 'A present' }),
  ];
  const refunded = await checkOut(...savings);
  await pay(di, refunded, 'pm_card_chargeDeclined');
  await pay(di, refunded);
  await until(shop, `/v1/orders/${refunded}`, { status: 'submitted' });
  await must(di.post(`/v1/orders/${refunded}/cancel`));
  await until(shop, `/v1/orders/${refunded}`, { refunds: [{ status: 'succeeded' }] });

  const paid = await checkOut(...savings);
  await pay(di, paid);
  await until(shop, `/v1/orders/${paid}`, { status: 'submitted' });
  await must(di.post(`/v1/orders/${await checkOut()}/cancel`));
  await checkOut();
}

async function leaveWorkOpen(shop: Shop) {
  const [guest, bo] = [callerOf(shop, 'guest'), shop.customer('bo')];
  await must(guest.add('rooibos', 40), 409);
  await must(bo.post('/v1/orders', { items: [{ productId: 'rooibos', quantity: 40 }] }), 409);
  await must(guest.add('assam', 2));
  const { id } = await must(guest.checkout({ shippingAddress }, { 'idempotency-key': 'first' }));
  await pay(guest, id);
  await until(shop, `/v1/orders/${id}`, { status: 'submitted' });
  shop.warehouse.script('order', { status: 422, body: { error: 'No such street' } });
  await order(shop, 'ann', 'rooibos', {}, { submissions: [{ status: 'refused' }] });
  await order(shop, 'bo', 'caddy');
  for (const productId of ['kettle', 'rooibos']) await must(guest.add(productId, 3));
  await must(guest.put('/v1/cart/items/rooibos', { quantity: 3 }));
  await must(guest.delete('/v1/cart/items/kettle'));
  await shop.sync('main');
}
