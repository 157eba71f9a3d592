import { describe, expect, test } from '@jest/globals';
import type { Locator, Page } from 'playwright-core';
import { eventually, type Shop } from '../support/index.ts';
import { openConsole } from './browser.ts';
import { button, confirm, expectText, expectToFitBoth, region, row, submit } from './places.ts';

const link = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('link', { name, exact: true });

/** The field has the focus, and the refusal as its description. */
async function expectRefused(page: Page, label: string, message: RegExp) {
  const field = page
    .getByLabel(label, { exact: true })
    .and(page.locator('[aria-invalid=true]:focus'));
  await expectText(page.locator(`[id="${await field.getAttribute('aria-describedby')}"]`), message);
}

// eslint-disable-next-line jest/no-export -- It shares the shop of the file that calls it.
export function describeSelling(shopOf: () => Shop) {
  describe('selling', () => {
    test('a product is priced by hand, and another from a file after its preview', async () => {
      const shop = shopOf();
      const page = await openConsole(shop, '/catalog');
      await button(page, 'Edit Gelato').press('Enter');
      await submit(page, { 'Price, in USD': '1.155' });
      await expectRefused(page, 'Price, in USD', /such as 12\.50.*1\.155/);
      await submit(page, { 'Price, in USD': '1.15', 'VAT, in percent': '7.7', 'Image URL': 'x' });
      await expectRefused(page, 'Image URL', /http/);
      await expectToFitBoth(page, 'catalog-edit');
      await shop.operator.send('PATCH', '/v1/admin/products/gelato', { vendor: 'Meanwhile' });
      await submit(page, { 'Image URL': '' });
      await expectText(row(page, 'Gelato'), /1\.15\s+7\.7%/);
      expect(await shop.operator.read('/v1/products/gelato')).toMatchObject({
        price: 115,
        vatRate: 0.077,
        vendor: 'Meanwhile',
      });
      await expectToFitBoth(page, 'catalog');

      await link(page, 'Import a file').press('Enter');
      const buffer = Buffer.from('SKU,Price,Brand\nBLD-001,24.50,Acme\n');
      await page
        .getByLabel('Catalog file')
        .setInputFiles({ name: 'prices.csv', mimeType: 'text/csv', buffer });
      await button(page, 'Preview').press('Enter');
      await expectText(row(page, 'BLD-001'), /Price \D*24\.50\s+Brand Acme/);
      expect((await shop.operator.read('/v1/products/dream')).price).toBeNull();
      await expectToFitBoth(page, 'catalog-import');
      await button(page, 'Import').press('Enter');
      await region(page, 'Imported').waitFor();
      expect((await shop.operator.read('/v1/products/dream')).price).toBe(2450);
    });

    test('a coupon is made, used on an order that is paid at the second try, and ended', async () => {
      const shop = shopOf();
      await shop.operator.send('PATCH', '/v1/admin/products/gelato', { price: 2000, vatRate: 0.2 });
      const page = await openConsole(shop, '/campaigns');
      await button(page, 'New campaign').press('Enter');
      await page.getByLabel('Only with a coupon').check();
      await submit(page, { Name: 'Spring <b>sale</b>', Code: 'spring', 'Percent off': '0' });
      await expectRefused(page, 'Percent off', /0/);
      await expectToFitBoth(page, 'campaign-new');
      await submit(page, { 'Percent off': '5', 'Budget, in USD': '100' });
      await button(page, 'Edit Spring <b>sale</b>').press('Enter');
      await submit(page, { 'Percent off': '10' });
      await expectText(row(page, 'SPRING'), '10% off');
      await link(page, 'By coupon').press('Enter');
      await button(page, 'New coupon').click();
      await submit(page, { Code: 'ten', 'Uses in all': '5' });
      await expectText(row(page, 'TEN'), /Active\s+0 of 5/);

      await page.goto(`${shop.url}/console/demo?product=gelato`);
      const ann = region(page, 'Ann');
      const apply = async (code: string) => {
        await ann.getByLabel('Coupon').fill(code);
        await page.keyboard.press('Enter');
      };
      await button(ann, 'Add to cart').press('Enter');
      await apply('eleven');
      await expectRefused(page, 'Coupon', /ELEVEN/);
      await apply('ten');
      await expectText(ann, /Total\s+\D*21\.60/);
      await button(ann, 'Remove TEN').press('Enter');
      await expectText(ann, /Total\s+\D*24\.00/);
      await apply('ten');
      await expectText(ann, /Total\s+\D*21\.60/);
      await expectToFitBoth(page, 'demo-coupon');

      await button(ann, 'Check out').press('Enter');
      await ann.getByLabel('Test card').selectOption('Is declined');
      await button(ann, 'Pay').press('Enter');
      await expectText(ann, /Not paid\..*declined/);
      await expectToFitBoth(page, 'demo-declined');
      await ann.getByLabel('Test card').selectOption('3-D Secure');
      await button(ann, 'Pay').press('Enter');
      await link(ann, 'Go to 3-D Secure').press('Enter');
      await button(page, 'Approve').press('Enter');
      await expectText(ann, 'is paid');
      await ann.getByRole('link').press('Enter');
      await expectText(region(page, 'Totals'), /Discounts\s+−\D*2\.00.*21\.60.*Payment succeeded/s);

      await link(page, 'Coupons').press('Enter');
      await expectText(row(page, 'TEN'), /1 of 5\s+\D*2\.00/);
      await expectToFitBoth(page, 'coupons');
      await confirm(page, page, 'End TEN');
      await expectText(row(page, 'TEN'), 'Inactive');
      await link(page, 'Campaigns').press('Enter');
      await expectText(row(page, 'SPRING'), /2\.00 of \D*100\.00/);
      await expectToFitBoth(page, 'campaigns');
      await confirm(page, page, 'End Spring <b>sale</b>');
      await expectText(row(page, 'SPRING'), 'Inactive');
    });

    test("Stripe's test cards are offered only with the simulator, and a failed refund is retried or settled", async () => {
      const shop = shopOf();
      await shop.operator.send('PATCH', '/v1/admin/products/dream', { price: 2450 });
      const page = await openConsole(shop, '/demo?product=dream');
      const ben = region(page, 'Ben');
      const provider = '**/v1/admin/payments/provider';
      await page.route(provider, (route) =>
        route.fulfill({ json: { name: 'stripe', mode: 'test' } }),
      );
      await button(ben, 'Add to cart').press('Enter');
      await button(ben, 'Check out').click();
      await expectText(ben, 'only when Stripe is simulated');
      expect(await page.getByLabel('Test card').count()).toBe(0);
      await page.unroute(provider);
      await page.reload();
      await button(ben, 'Pay').press('Enter');
      await expectText(ben, 'is paid');

      await ben.getByRole('link').press('Enter');
      await confirm(page, page, 'Cancel order');
      const [{ id, intentId }] = (await shop.operator.read('/v1/admin/payments')).data;
      const payment = () => shop.operator.read(`/v1/payments/${id}`);
      await eventually(async () => expect((await payment()).amountRefunded).toBe(2450));
      const { books } = shop.stripe;
      books.settleRefund(books.refunds(intentId)[0].id, 'failed');
      await expectText(region(page, 'Refunds'), /Failed\s+\D*24\.50/);
      await expectToFitBoth(page, 'order-refund');

      await link(page, 'Payments').press('Enter');
      await expectText(row(page, intentId), 'Refund failed');
      await expectToFitBoth(page, 'payments');
      await row(page, intentId).getByRole('link').first().press('Enter');
      await expectText(region(page, 'Refunds'), 'Failed');
      await expectToFitBoth(page, 'payment');
      await button(page, 'Retry the refund of US$24.50').click({ trial: true });
      await confirm(page, page, 'Retry the refund of US$24.50');
      await eventually(async () => expect((await payment()).amountRefunded).toBe(2450));
      expect(
        books
          .refunds(intentId)
          .map(({ status }) => status)
          .sort(),
      ).toEqual(['failed', 'succeeded']);

      const second = books.refunds(intentId).find(({ status }) => status === 'succeeded');
      books.settleRefund(second.id, 'failed');
      await region(page, 'Summary').getByRole('link').press('Enter');
      await confirm(page, page, 'Mark settled');
      await link(page, 'Payment succeeded').press('Enter');
      await expectText(region(page, 'Refunds'), 'Settled');
      expect(await region(page, 'Refunds').getByRole('button').count()).toBe(0);
    });
  });
}
