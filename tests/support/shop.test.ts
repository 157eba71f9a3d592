import { expect, test } from '@jest/globals';
import { eventually, startShop } from './index.ts';

test('a shop comes back with its holds after each way of stopping it', async () => {
  const shop = await startShop({ ownServers: true, warehouse: { stakePercentage: 25 } });
  const customer = shop.customer('ada');
  expect((await customer.add('og-kush-1', 15)).status).toBe(201);

  await shop.restart();
  expect(await shop.available('og-kush-1')).toBe(10);

  await shop.kill('inventory', 'postgres', 'rabbitmq');
  await eventually(async () => (await customer.get('/ready')).status === 503);
  await shop.start('inventory', 'postgres', 'rabbitmq');
  const cart = await customer.at(await shop.addGateway()).read('/v1/cart');
  expect(cart.items).toMatchObject([{ productId: 'og-kush-1', quantity: 15 }]);

  shop.warehouse.adjust({ id: 'og-kush-1', sku: 'OGK-001', batchId: 'B2024-001', quantity: 100 });
  await shop.sync();
  expect(await shop.available('og-kush-1')).toBe(35);
});
