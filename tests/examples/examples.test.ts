import fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from '@jest/globals';
import { freshBroker, freshDatabasePrefix, freshFolder, runHoldfast } from '../support/index.ts';
import { openExample } from './open-example.ts';

let shop;
afterEach(() => shop?.close());

test('the basic shop includes VAT, and ships free from a threshold', async () => {
  shop = await openExample('examples/basic-shop');
  const guest = shop.guest();
  await guest.add('MUG', 2);
  expect((await guest.add('SENCHA', 2)).body).toMatchObject({
    subtotal: 4500,
    discountTotal: 200,
    shippingTotal: 500,
    vatTotal: 960,
    grandTotal: 4800,
  });
  await guest.add('TEAPOT', 1);
  expect(await guest.checkout()).toMatchObject({
    status: 201,
    body: { currency: 'EUR', shippingTotal: 0, vatTotal: 1760, grandTotal: 8800 },
  });
});

test('the subscription box gives a gold member a discount, a gift and points', async () => {
  shop = await openExample('examples/subscription-box');
  const member = await shop.customer('gold');
  expect((await member.add('COOKIES', 4)).body.extensions).toEqual({ level: 'gold' });
  expect((await member.checkout()).body.code).toBe('REFUSED_BY_SHOP');
  await member.add('BOX-LARGE', 1);
  expect((await member.checkout()).body).toMatchObject({
    subtotal: 6000,
    discountTotal: 600,
    vatTotal: 540,
    grandTotal: 5940,
    pointsToEarn: 59,
    gifts: [{ productId: 'TOTE', quantity: 1 }],
    metadata: { plan: 'BOX-LARGE' },
  });
});

test("the multi-vendor shop takes each vendor's coupon, and charges for each parcel", async () => {
  shop = await openExample('examples/multi-vendor');
  const guest = shop.guest();
  await guest.add('BOWL', 2);
  await guest.add('SCARF', 1);
  await guest.post('/v1/cart/coupons', { code: 'kiln10' });
  const totals = {
    subtotal: 7000,
    discountTotal: 900,
    shippingTotal: 800,
    extraChargesTotal: 100,
    vatTotal: 1400,
    grandTotal: 8400,
  };
  expect((await guest.post('/v1/cart/coupons', { code: 'LOOM5' })).body).toMatchObject(totals);
  expect(await guest.checkout({ expectedTotal: 8400 })).toMatchObject({
    status: 201,
    body: totals,
  });
});

test('the wholesaler charges freight by bulk, and no tax to an exempt buyer', async () => {
  shop = await openExample('examples/wholesaler');
  const order = { items: [{ productId: 'CUPS', quantity: 6 }], shippingAddress: { city: 'Reno' } };
  const [exempt, taxed] = await Promise.all([shop.customer('tax-exempt'), shop.customer()]);
  const alike = { subtotal: 30_000, discountTotal: 3000, shippingTotal: 18_000 };
  expect((await exempt.post('/v1/orders', order)).body).toMatchObject({
    ...alike,
    vatTotal: 0,
    grandTotal: 45_000,
  });
  expect((await taxed.post('/v1/orders', order)).body).toMatchObject({
    ...alike,
    vatTotal: 2160,
    grandTotal: 47_160,
  });
});

test("the flash sale halves the price for the day's first three buyers", async () => {
  shop = await openExample('examples/flash-sale');
  expect((await shop.guest().add('RUNNER', 3)).body.code).toBe('MAX_PER_CART_EXCEEDED');
  const totals = [];
  for (let count = 0; count < 4; count++) {
    const guest = shop.guest();
    await guest.add('RUNNER', 1);
    const { body } = await guest.checkout();
    totals.push([body.grandTotal, body.vatTotal]);
  }
  expect(totals).toEqual([...Array(3).fill([6000, 1000]), [12_000, 2000]]);
});

test.each([
  ['absent.mjs', 'hooks.module: Expected a JavaScript module at'],
  ['hooks.mjs', '"afterCheckout" is no hook'],
])('a shop whose hooks are in %s does not start', async (module, reason) => {
  const folder = freshFolder();
  const HOLDFAST_CONFIG = join(folder, 'holdfast.json');
  fs.writeFileSync(HOLDFAST_CONFIG, JSON.stringify({ hooks: { module } }));
  fs.writeFileSync(join(folder, 'hooks.mjs'), 'export function afterCheckout() {}');
  const servers = { DATABASE_URL: freshDatabasePrefix(), AMQP_URL: await freshBroker() };
  const variables = { ...servers, HOLDFAST_CONFIG, HOLDFAST_DATA_DIR: folder };
  const { code, stderr } = await runHoldfast(['serve', 'commerce'], variables);
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining(reason) });
});
