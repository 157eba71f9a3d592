import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { eventually, freshFolder } from '../support/index.ts';
import { shop } from './shared-shop.ts';

const IMPORTS = '/v1/admin/catalog/imports';
const productOf = (id: string) => shop.guest().read(`/v1/products/${id}`);
const priceOf = async (id: string) => (await productOf(id)).price;

describe('the catalog', () => {
  beforeAll(async () => {
    const ids = ['mug', 'cup', 'jug', 'pot'].map((name) => `listed-${name}`);
    shop.warehouse.setStock(ids.map((id) => ({ id, quantity: 10 })));
    await shop.sync();
    await eventually(() => Promise.all(ids.map(productOf)));
  });

  test("a product's details are set, shown and cleared", async () => {
    const details = {
      brand: 'Acme',
      productGroup: 'Mugs',
      vendor: 'Potters',
      imageUrl: 'https://example.com/mug.png',
      weightGrams: 350,
      dimensions: { lengthMm: 120, widthMm: 90, heightMm: 100 },
    };
    const change = (body) => shop.operator.send('PATCH', '/v1/admin/products/listed-mug', body);
    expect((await change(details)).status).toBe(200);
    expect((await change({ brand: 'Other', imageUrl: 'mug.png' })).status).toBe(400);
    await change({ vendor: null });
    expect(await productOf('listed-mug')).toMatchObject({ ...details, vendor: null });
  });

  test('the command line previews a file, imports it, and finds nothing new in it', async () => {
    const path = join(freshFolder(), 'prices.csv');
    writeFileSync(path, 'SKU;Price\nlisted-cup;19,99\nunlisted;1,00\n');
    const preview = await shop.holdfast('import-catalog', path, '--dry-run');
    expect(preview.stdout).toMatch(/price 1999\nWarning: Line 3 .*"unlisted"/);
    expect(await priceOf('listed-cup')).toBeNull();
    const { stdout } = await shop.holdfast('import-catalog', path, '--json');
    expect(JSON.parse(stdout)).toMatchObject({ changeCount: 1, warningCount: 1 });
    expect(await priceOf('listed-cup')).toBe(1999);
    const repeat = await shop.operator.post(IMPORTS, 'sku,price\nlisted-cup,19.99');
    expect(repeat.body.changeCount).toBe(0);
  });

  test('one bad amount refuses the whole file', async () => {
    const file = 'sku,price\nlisted-jug,5\nlisted-cup,€5';
    const { status, body } = await shop.operator.post(IMPORTS, file);
    expect([status, body.detail]).toEqual([400, expect.stringContaining('Line 3')]);
    expect(await priceOf('listed-jug')).toBeNull();
  });

  test('an idempotency key serves for one file', async () => {
    const send = (price: number) =>
      shop.operator.post(IMPORTS, `sku,price\nlisted-pot,${price}`, { 'Idempotency-Key': 'pot' });
    const first = await send(5);
    expect((await send(5)).body).toEqual(first.body);
    expect((await send(6)).status).toBe(422);
    expect(await priceOf('listed-pot')).toBe(500);
  });

  test('a file may have 5,000 rows and 4 MiB, and no more', async () => {
    const rows = Array.from({ length: 5000 }, (_, index) => `unlisted-${index},1\n`);
    const file = `sku,price\n${rows.join('')}`;
    expect((await shop.operator.post(IMPORTS, file)).body.warningCount).toBe(5000);
    expect((await shop.operator.post(IMPORTS, `${file}last,1`)).status).toBe(413);
    expect((await shop.operator.post(IMPORTS, 'a'.repeat(4 * 1024 * 1024 + 1))).status).toBe(413);
  });
});
