import { randomUUID } from 'node:crypto';
import { expect } from '@jest/globals';
import { stockProduct } from '../api/shelf.ts';
import { eventually, type Client } from '../support/index.ts';
import { furnishMarket } from './market-stall.ts';
import { card, made } from './requests.ts';
import { FILE_WAREHOUSE, receiverUrl, shop } from './shared-shop.ts';

export type Belongings = Awaited<ReturnType<typeof furnishShop>>;

/** Gives a new customer a paid order, a refund, a cart and ledgers, and the shop one of all that a path can name. */
export async function furnishShop() {
  const { operator } = shop;
  const [customerId, name] = [randomUUID(), `Ann ${randomUUID()}`];
  const customer = shop.customer(customerId);
  const productId = await stockProduct(shop, 100_000);
  await made(operator.send('PATCH', `/v1/admin/products/${productId}`, { price: 500 }));
  const webhook = { url: receiverUrl, eventTypes: ['ORDER_PLACED'] };
  const webhookId = await made(operator.post('/v1/admin/webhooks', webhook));
  await made(customer.add(productId, 2));
  const orderId = await made(customer.checkout({ shippingAddress: { name } }));
  const paymentId = await made(customer.post(`/v1/orders/${orderId}/payment`, card()));
  const refunded = await refundAnOrder(customer, productId);
  const { seller, bidding, ids: marketIds } = await furnishMarket(customer, name);
  const [code, owner] = [randomUUID(), `customer:${customerId}`];
  const reward = { type: 'percentageDiscount', value: 10 };
  const campaign = { name: 'Tenth', code, requiresCoupon: true, reward };
  const campaignId = await made(operator.post('/v1/admin/campaigns', campaign));
  const couponId = await made(operator.post('/v1/admin/coupons', { code, campaignId }));
  for (const ledger of ['points', 'credit']) {
    const grant = { amount: 300, reason: 'Welcome' };
    await made(operator.post(`/v1/admin/${ledger}/${owner}/adjustments`, grant));
  }
  const cartId = await made(customer.add(productId, 3));
  const importPath = `/v1/admin/imports?warehouseId=${FILE_WAREHOUSE}&asOf=now`;
  const importId = await made(operator.post(importPath, 'sku,quantity\nfiled,500\n'));
  const erasureId = await made(operator.post('/v1/admin/erasures', { customerId: randomUUID() }));
  const deliveryId = await eventually(async () => {
    expect((await operator.read(`/v1/orders/${orderId}`)).status).toBe('submitted');
    return (await operator.read(`/v1/admin/webhooks/${webhookId}/deliveries`)).data[0].id;
  });

  /** By a parameter's name, or for `:id` by the segment before it. */
  const ids: Record<string, string> = {
    ...marketIds,
    productId,
    orderId,
    customerId,
    deliveryId,
    owner,
    code,
    service: 'commerce',
    products: productId,
    orders: orderId,
    carts: cartId,
    payments: paymentId,
    campaigns: campaignId,
    coupons: couponId,
    webhooks: webhookId,
    imports: importId,
    erasures: erasureId,
    warehouses: 'main',
  };
  const { offers, favorites, watchlists, sales } = ids;
  const secrets = [
    customerId,
    name,
    cartId,
    orderId,
    paymentId,
    offers,
    favorites,
    watchlists,
    sales,
  ];
  return { customer, seller, ids, refunded, bidding, secrets };
}

async function refundAnOrder(customer: Client, productId: string) {
  const orders = await made(customer.post('/v1/orders', { items: [{ productId, quantity: 1 }] }));
  const payments = await made(customer.post(`/v1/orders/${orders}/payment`, card()));
  await made(customer.post(`/v1/orders/${orders}/cancel`));
  const refundId: string = await eventually(async () => {
    const { refunds } = await customer.read(`/v1/orders/${orders}`);
    return refunds[0]?.status === 'succeeded' && refunds[0].id;
  });
  return { orders, payments, refundId };
}

/** What really exists for a parameter of a path, as `/v1/orders/:id` or `/v1/orders/{id}`. */
export function realId(
  { ids, refunded, bidding }: Belongings,
  path: string,
  name: string,
): string | undefined {
  const usual = path.includes('/bids') ? bidding : ids;
  const named = path.includes('/refunds/') ? refunded : usual;
  return named[name === 'id' ? /([\w-]+)\/[:{]id\b/.exec(path)[1] : name];
}
