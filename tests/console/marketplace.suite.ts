import { describe, expect, test } from '@jest/globals';
import type { Locator } from 'playwright-core';
import { eventually, type Shop } from '../support/index.ts';
import { openConsole } from './browser.ts';
import { button, confirm, expectText, expectToFitBoth, region, row, submit } from './places.ts';

/** The browser has loaded each, which the page's CSP must allow. */
function expectPictures(within: Locator, widths: number[]) {
  const widthsOf = (images) => images.map((image) => image.naturalWidth);
  return eventually(async () =>
    expect(await within.locator('img').evaluateAll(widthsOf)).toEqual(widths),
  );
}

async function enter(within: Locator, label: string, text: string) {
  await within.getByLabel(label).fill(text);
  await within.getByLabel(label).press('Enter');
}

// eslint-disable-next-line jest/no-export -- It shares the shop of the file that calls it.
export function describeMarketplace(shopOf: () => Shop) {
  describe('the marketplace', () => {
    test('categories are added, moved and deleted, and refusals are shown', async () => {
      const shop = shopOf();
      const page = await openConsole(shop, '/categories');
      const dialog = page.getByRole('dialog');
      await button(page, 'New category').press('Enter');
      await submit(page, { Name: 'Home', Slug: 'home' });
      await row(page, 'Home').waitFor();
      await button(page, 'New category').press('Enter');
      await submit(page, { Name: 'Lamps', Slug: 'home' });
      await expectText(dialog.getByRole('alert'), 'slug "home"');
      await submit(page, { Slug: 'lamps' });

      await button(page, 'Edit or move Lamps').press('Enter');
      await dialog.getByLabel('Parent').selectOption('Home');
      await submit(page, { Name: 'Lights' });
      await row(page, 'Lights').getByRole('img', { name: 'Under Home' }).waitFor();
      await expectToFitBoth(page, 'categories');

      await button(page, 'Delete Home').press('Enter');
      await button(dialog, 'Delete').press('Enter');
      await expectText(dialog.getByRole('alert'), 'has subcategories');
      await page.keyboard.press('Escape');
      await confirm(page, page, 'Delete Lights');
      expect((await shop.operator.read('/v1/categories')).data).toMatchObject([{ slug: 'home' }]);
    });

    test('two customers bid and haggle over the samples, and a moderator reviews', async () => {
      const shop = shopOf();
      const page = await openConsole(shop, '/demo/marketplace');
      const [ann, ben] = [region(page, 'Ann'), region(page, 'Ben')];
      await enter(ann, 'Token', shop.operatorKey);
      await expectText(ann, 'a token that has no role');
      await expectToFitBoth(page, 'demo-marketplace-start');
      await enter(ann, 'Token', shop.token({ sub: 'ann' }));
      await enter(ben, 'Token', shop.token({ sub: 'ben' }));
      await button(page, 'Create sample listings').click();
      await expectPictures(region(page, 'Oak dining chair'), [800, 120, 120]);

      await button(ann, 'Bid').press('Enter');
      await expectText(ann, /In the lead, with \D*20\.00/);
      await enter(ben, 'Amount', '21');
      await ben.getByRole('alert').waitFor();
      await enter(ben, 'Amount', '30');
      await expectText(ann, 'Outbid');
      await expectText(region(page, 'Oak dining chair'), /30\.00.*In the lead\s+Ben/s);
      await expectToFitBoth(page, 'demo-auction');

      await page.getByRole('searchbox').fill('brass');
      await expectText(region(page, 'Search'), /\b1 result/);
      await page.getByRole('link', { name: 'Brass table lamp' }).press('Enter');
      await button(ben, 'Make an offer').press('Enter');
      await expectText(ann, /The buyer offers \D*36\.00/);
      await enter(ann, 'Amount', '40');
      await expectText(ben, /The seller offers \D*40\.00/);
      await expectToFitBoth(page, 'demo-offer');
      await button(ben, 'Accept').press('Enter');
      await expectText(ben, /Brass table lamp.*Total\s+\D*40\.00/s);
      await button(ben, 'Check out').click();
      await button(ben, 'Pay').press('Enter');
      await expectText(ben, 'is paid');

      const title = 'A <b>bold</b> claim';
      const { body: bold } = await shop.customer('cy').post('/v1/listings', { title });
      await page.getByRole('link', { name: 'Moderation' }).first().press('Enter');
      await expectPictures(region(page, 'Touring bicycle'), [800, 120, 120]);
      await expectText(region(page, 'Touring bicycle'), /180\.00.*Steel frame.*Seller\s+ben/s);
      await expectToFitBoth(page, 'moderation');
      await confirm(page, page, 'Approve Touring bicycle');
      await button(page, `Deny ${title}`).press('Enter');
      await submit(page, { Reason: 'Say what it is' });
      await page.getByText('Nothing awaits review').waitFor();
      await button(page, 'Denied').press('Enter');
      await expectText(region(page, title), 'Say what it is');
      expect((await shop.guest().get(`/v1/listings/${bold.id}`)).status).toBe(404);
      expect((await shop.guest().read('/v1/listings?title=bicycle')).data).toHaveLength(1);

      await button(page, 'Sign out').click();
      await page.getByLabel('Operator key').waitFor();
      expect(await page.evaluate('JSON.stringify(sessionStorage)')).not.toContain('token');
    });
  });
}
