import { beforeAll, describe, expect, test } from '@jest/globals';
import type { Locator, Page } from 'playwright-core';
import { eventually, startShop, type Shop } from '../support/index.ts';
import { expectToFit, openConsole } from './browser.ts';
import { describeMarketplace } from './marketplace.suite.ts';
import { button } from './places.ts';
import { describeSelling } from './selling.suite.ts';

const MARKUP = '<img src=x onerror=alert(1)> & <b>Co</b>';
const ODD_ID = 'odd/50%25 #1?';

let shop: Shop;
beforeAll(async () => {
  shop = await startShop({
    settings: { payments: { enabled: true }, marketplace: { enabled: true } },
    warehouse: { stakePercentage: 50 },
    stock: [
      { id: 'kush', sku: 'OGK-001', name: 'OG Kush', batchId: 'B2024-001', quantity: 100 },
      { id: 'dream', sku: 'BLD-001', name: 'Blue Dream', batchId: 'B2024-002', quantity: 150 },
      { id: 'gelato', sku: 'GEL-001', name: 'Gelato', batchId: 'B2024-004', quantity: 20 },
      { id: ODD_ID, sku: 'ODD-001', name: MARKUP, quantity: 40 },
    ],
  });
});

const heading = (page: Page, name: string) => page.getByRole('heading', { name, exact: true });

function expectRows(table: Locator, rows: unknown[]) {
  return eventually(async () => {
    const texts = await table.locator('tbody tr').allInnerTexts();
    expect(texts.map((text) => text.replace(/\s+/g, ' ').trim())).toEqual(rows);
  });
}

describe('signing in', () => {
  test('a stranger sees nothing of the shop until the key is given, and after signing out', async () => {
    const page = await openConsole(shop, '/stock/dream', { signedIn: false });
    await page.keyboard.type('not-the-key\n');
    expect(await page.getByRole('alert').innerText()).toBe('That is not this shop’s operator key.');
    await expectToFit(page, 'sign-in');
    expect(await page.content()).not.toContain('Blue Dream');

    await page.getByLabel('Operator key').fill(shop.operatorKey);
    await page.keyboard.press('Enter');
    await heading(page, 'Blue Dream').waitFor();
    expect(await page.evaluate('document.cookie + JSON.stringify(localStorage)')).toBe('{}');

    await button(page, 'Sign out').click();
    await heading(page, 'Sign in to the console').waitFor();
    expect(await page.context().cookies()).toEqual([]);
  });

  test("an administrator's token signs in under its name, and a customer's does not", async () => {
    const page = await openConsole(shop, '', { signedIn: false });
    await page.getByLabel('Operator key').fill(await shop.token({ sub: 'bob' }));
    await page.keyboard.press('Enter');
    expect(await page.getByRole('alert').innerText()).toContain('the role "admin"');

    await page.getByLabel('Operator key').fill(await shop.token({ sub: 'ada', roles: ['admin'] }));
    await page.keyboard.press('Enter');
    await page.getByText('Signed in as ada').waitFor();
    await page.getByRole('link', { name: 'Blue Dream' }).waitFor();
  });

  test('the link of `holdfast console` signs in, and a lost session asks again', async () => {
    const { stdout } = await shop.holdfast('console');
    expect(stdout).not.toContain(shop.operatorKey);
    const page = await openConsole(shop, '', { signedIn: false });
    await page.goto(stdout.trim());
    await heading(page, 'Stock').waitFor();
    expect(page.url()).toBe(`${shop.url}/console/stock`);

    await page.context().clearCookies();
    await heading(page, 'Sign in to the console').waitFor();
  });
});

test('an operator finds out by keyboard why a product is at 0, and what it was before', async () => {
  const page = await openConsole(shop, '/stock');
  const table = page.getByRole('table', { name: 'Stock' });
  await table.getByRole('img', { name: 'Available 50, Outside the stake 50' }).waitFor();

  const damage = { from: 'sellable', to: 'damaged', quantity: 20, reason: 'Water damage' };
  await shop.operator.post('/v1/admin/stock/kush/moves', damage);
  const buyer = shop.guest();
  await buyer.add('kush', 25);
  const order = (await buyer.checkout()).body;
  await shop.guest().add('kush', 15);
  const bar = 'Held 15, Committed 25, Unallocatable 20, Outside the stake 40';
  await table.getByRole('img', { name: bar }).waitFor();
  await expectToFit(page, 'stock');

  await page.getByRole('searchbox').pressSequentially('ogk');
  await expectRows(table, ['OG Kush OGK-001 15 25 Sold out']);
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await heading(page, 'Why is it at 0?').waitFor();
  await page.getByText((await shop.stock('kush')).why).waitFor();
  await expectRows(page.getByRole('region', { name: 'How it adds up' }), [
    expect.stringMatching(/^Counted Snapshot of .* 100$/),
    'Notices since 0',
    'Orderable 100',
    'Unallocatable 20 damaged −20',
    'Outside the stake The stake in main is 50%. −40',
    'Stake 40',
    'Held in 1 cart −15',
    'Committed to 1 order −25',
    'Available 0',
  ]);
  await expectRows(page.getByRole('table', { name: 'Holds' }), [expect.stringMatching(/min 15$/)]);
  await page.getByRole('link', { name: order.id.slice(-8) }).waitFor();
  await expectToFit(page, 'product');

  await page.getByRole('radio', { name: 'All' }).click();
  await page.getByRole('slider').press('Home');
  await heading(page, 'Why was it at 50?').waitFor();
  await page.reload();
  await heading(page, 'Why was it at 50?').waitFor();
  await expectToFit(page, 'product-past');
  await page.getByRole('slider').press('End');
  await heading(page, 'Why is it at 0?').waitFor();
});

test('a move warns of the claims that it endangers, and markup stays text', async () => {
  await shop.guest().add(ODD_ID, 10);
  const page = await openConsole(shop, '/stock', { dark: true });
  await page.getByRole('link', { name: MARKUP }).click();
  await heading(page, MARKUP).waitFor();
  expect(await page.title()).toBe(`${MARKUP} · Holdfast`);

  await button(page, 'Move stock').press('Enter');
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Reason').fill(MARKUP);
  await dialog.getByLabel('Units').fill('41');
  await page.keyboard.press('Enter');
  await dialog.getByRole('alert').waitFor();
  await dialog.getByLabel('Units').fill('34');
  await dialog.getByText('This takes 4 units that carts or orders count on.').waitFor();
  await expectToFit(page, 'move');
  await page.keyboard.press('Enter');
  await dialog.getByText('The batch now lacks 4 promised units').waitFor();
  expect(await dialog.getByRole('listitem').innerText()).toMatch(/^Cart .*, 10 units$/);

  await page.keyboard.press('Escape');
  await page.getByRole('cell', { name: MARKUP }).waitFor();
  expect(await page.locator(':focus').innerText()).toBe('Move stock');
  expect(await page.locator('main img, main b').count()).toBe(0);
  expect(await shop.stock(ODD_ID)).toMatchObject({ unallocatable: 34, held: 10 });
  await expectToFit(page, 'product-dark');
});

test("the stake report suggests a stake, and sets and clears a product's own", async () => {
  const page = await openConsole(shop, '/stakes');
  await page.getByLabel('Competitors').fill('3');
  await page.getByRole('row', { name: /Blue Dream.*50%.*25%/ }).waitFor();
  await expectToFit(page, 'stakes');

  await button(page, 'Set stake of Blue Dream').click();
  await page.keyboard.type('20\n');
  await page.getByRole('row', { name: /Blue Dream.*20%/ }).waitFor();
  expect(await shop.available('dream')).toBe(30);

  await button(page, 'Set stake of Blue Dream').click();
  await button(page, 'Use each warehouse’s own').click();
  await page.getByRole('row', { name: /Blue Dream.*50%/ }).waitFor();
  expect(await shop.available('dream')).toBe(75);
});

test('an import changes nothing until its preview is accepted', async () => {
  const page = await openConsole(shop, '/import');
  const choose = (text: string) =>
    page
      .getByLabel('Stock file')
      .setInputFiles({ name: 'count.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  await page.getByLabel('Warehouse', { exact: true }).selectOption('main');
  await choose('colour,shape\nred,round\n');
  await button(page, 'Preview').click();
  expect(await page.getByRole('alert').innerText()).toMatch(/SKU/);

  await choose('sku,lot,quantity\nGEL-001,B2024-004,60\n');
  await page.getByLabel('Counted').selectOption('Just now');
  await button(page, 'Preview').click();
  await expectRows(page.getByRole('table', { name: 'Changes' }), ['GEL-001 B2024-004 – 20 60']);
  expect(await shop.available('gelato')).toBe(10);
  await expectToFit(page, 'import');

  await button(page, 'Import').click();
  await heading(page, 'Imported').waitFor();
  expect(await shop.available('gelato')).toBe(30);
});

test('on a phone the menu reaches the pages, and each fits the screen', async () => {
  const page = await openConsole(shop, '/import', { phone: true });
  await expectToFit(page, 'import');
  for (const [name, picture] of [
    ['Stake report', 'stakes'],
    ['Stock', 'stock'],
  ]) {
    await button(page, 'Menu').tap();
    await page.getByRole('link', { name, exact: true }).tap();
    await heading(page, name).waitFor();
    await expectToFit(page, picture);
  }
  await page.getByRole('link', { name: 'OG Kush' }).tap();
  await page.getByRole('slider').waitFor();
  await expectToFit(page, 'product');
});

describeSelling(() => shop);
describeMarketplace(() => shop);
