import { randomUUID } from 'node:crypto';
import { expect } from '@jest/globals';
import { stockProduct } from '../api/shelf.ts';
import { eventually } from '../support/index.ts';
import { FILE_WAREHOUSE, receiverUrl, shop } from './shared-shop.ts';

export type Belongings = Awaited<ReturnType<typeof furnishShop>>;

/** Gives a new customer an order and a cart, and the shop one of all that a path can name. */
export async function furnishShop() {
  const { operator } = shop;
  const made = async (request) => {
    const { status, body } = await request;
    expect({ body, isMade: status < 300 }).toMatchObject({ isMade: true });
    return body.id;
  };
  const [customerId, name] = [randomUUID(), `Ann ${randomUUID()}`];
  const customer = shop.customer(customerId);
  const productId = await stockProduct(shop, 100_000);
  const webhook = { url: receiverUrl, eventTypes: ['ORDER_PLACED'] };
  const webhookId = await made(operator.post('/v1/admin/webhooks', webhook));
  await made(customer.add(productId, 2));
  const orderId = await made(customer.checkout({ shippingAddress: { name } }));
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
    productId,
    orderId,
    customerId,
    deliveryId,
    owner: `customer:${customerId}`,
    service: 'commerce',
    products: productId,
    orders: orderId,
    webhooks: webhookId,
    imports: importId,
    erasures: erasureId,
    warehouses: 'main',
  };
  return { customer, ids, secrets: [customerId, name, cartId, orderId] };
}

/** What really exists for a parameter of a path, as `/v1/orders/:id` or `/v1/orders/{id}`. */
export function realId({ ids }: Belongings, path: string, name: string): string | undefined {
  return ids[name === 'id' ? /([\w-]+)\/[:{]id\b/.exec(path)[1] : name];
}
