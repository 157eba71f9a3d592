import fs from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { FILE_LIMITS } from '@holdfast/contracts';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { eventually, freshFolder, query, startShop, type Shop } from '../support/index.ts';
import { cancelOrder, expectOrder, expectStock, placeOrder, units } from '../warehouse/trade.ts';

const FILE = { adapter: 'file', baseUrl: undefined, orderStatus: undefined };

let shop: Shop;
let folder: string;
beforeAll(async () => {
  folder = freshFolder();
  const folders = { stockFolder: join(folder, 'in'), ordersFolder: join(folder, 'out') };
  shop = await startShop({
    firstPull: false,
    warehouse: FILE,
    otherWarehouses: {
      share: { warehouse: { ...FILE, ...folders, settleTime: '100ms', allocationLag: '1h' } },
      quick: { warehouse: { ...FILE, allocationLag: '1ms' } },
      api: { stock: units({ pulled: 50 }) },
    },
  });
});

function upload(text: string, options: Record<string, string> = {}) {
  const search = new URLSearchParams({ warehouseId: 'main', ...options });
  return shop.operator.post(`/v1/admin/imports?${search}`, text, { 'content-type': 'text/csv' });
}

async function count(rows: string, options: Record<string, string> = { asOf: 'now' }) {
  let { body } = await upload(`sku,quantity\n${rows}\n`, options);
  while (body.result === null) ({ body } = await shop.operator.get(`/v1/admin/imports/${body.id}`));
  expect(body).toHaveProperty('result');
  return body.result;
}

function importText(text: string, ...flags: string[]) {
  fs.writeFileSync(join(folder, 'stock.csv'), text);
  return shop.holdfast('import', join(folder, 'stock.csv'), '--warehouse', 'main', ...flags);
}

async function logged(): Promise<number> {
  const sql = 'SELECT count(*)::int AS count FROM events';
  return (await query(shop.databaseUrl('warehouse-sync'), sql))[0].count;
}

async function submittedOrder(sku: string, quantity: number) {
  const orderId = await placeOrder(shop, sku, quantity);
  await expectOrder(shop, orderId, { status: 'submitted' });
  return orderId;
}

const mark = (orderId: string, status: string) =>
  shop.operator.post(`/v1/admin/orders/${orderId}/${status}`);
const availableOf = (...skus: string[]) => Promise.all(skus.map((sku) => shop.available(sku)));

describe('an import', () => {
  test('is asked for by a warehouse that has had none', async () => {
    await shop.sync();
    const [status] = await shop.sync('main');
    expect(status).toMatchObject({ stale: true, error: expect.stringContaining('import') });
  });

  test("of a spreadsheet's CSV keeps blanks and leading zeros, and may be repeated", async () => {
    await count('A,5\nB,6\n17,7');
    const saved = '\uFEFFSKU,Quantity\r\nA,0\r\nB,\r\n0017,9\r\n';
    const first = await importText(saved);
    expect(first).toMatchObject({ code: 0, stdout: expect.stringMatching(/Warning: .*B/) });
    expect(await availableOf('A', 'B', '17', '0017')).toEqual([0, 6, 7, 9]);

    const before = await logged();
    expect((await importText(saved)).stdout).toContain('0 changes');
    expect(await availableOf('A', 'B', '17', '0017')).toEqual([0, 6, 7, 9]);
    expect(await logged()).toBe(before + 2);
  });

  test('as a dry run shows what would change, and logs nothing', async () => {
    await count('dry,5');
    const before = await logged();
    const { stdout } = await importText('sku,quantity\ndry,8\n', '--dry-run');
    expect(stdout).toMatch(/dry +5 +8\n/);
    expect([await shop.available('dry'), await logged()]).toEqual([5, before]);
  });

  test('from the future, or older than the count that stands, changes nothing', async () => {
    await count('timed,5');
    const [text, tomorrow] = ['sku,quantity\ntimed,9\n', new Date(Date.now() + 86_400e3)];
    expect((await upload(text, { asOf: tomorrow.toISOString() })).body.detail).toContain('future');
    expect((await upload(text, { asOf: '1h' })).body.code).toBe('COUNT_OUTDATED');
    const { warnings } = await count('timed,9\nbeside,2', { asOf: '1h' });
    expect(warnings).toEqual([expect.stringContaining('later count')]);
    expect(await availableOf('timed', 'beside')).toEqual([5, 2]);
  });

  test('whose upload is cut off, or is past the limit, applies nothing', async () => {
    const send = (length: number) =>
      request(`${shop.url}/v1/admin/imports?warehouseId=main`, {
        method: 'POST',
        headers: { ...shop.operator.headers, 'content-length': length },
      }).on('error', () => undefined);
    const before = await logged();
    const text = `sku,quantity\n${'cut,1\n'.repeat(200_000)}`;
    const cut = send(text.length + 1);
    await new Promise((resolve) => cut.write(text, resolve));
    cut.destroy();

    const large = send(FILE_LIMITS.bytes + 1);
    const answer = new Promise((resolve) => large.on('response', (r) => resolve(r.statusCode)));
    large.flushHeaders();
    expect(await answer).toBe(413);
    large.destroy();
    await count('cut,3', { dryRun: 'true' });
    expect(await logged()).toBe(before);
  });

  test('in several parts arrives whole', async () => {
    const rows = Array.from({ length: 6000 }, (_, index) => `${'é'.repeat(90)}${index},1`);
    const result = await count(rows.join('\n'), { dryRun: 'true' });
    expect(result).toMatchObject({ rowCount: 6000, newProductCount: 6000, warningCount: 0 });
  });

  test('and a pull of one warehouse leave the later count standing', async () => {
    await count('pulled,40', { warehouseId: 'api', asOf: 'now' });
    expect(await shop.available('pulled')).toBe(40);
    await eventually(async () => {
      await shop.sync('api');
      expect(await shop.available('pulled')).toBe(50);
    });
    await count('pulled,1\nother,1', { warehouseId: 'api', asOf: '1h' });
    expect(await shop.available('pulled')).toBe(50);
  });
});

describe('an order', () => {
  test('stays deducted until a count of its row was taken after it shipped', async () => {
    await count('sold,10\nnear,1');
    const orderId = await submittedOrder('sold', 4);
    await count('sold,10\nnear,1');
    const beforeShipping = new Date().toISOString();
    expect(await mark(orderId, 'shipped')).toMatchObject({ body: { status: 'shipped' } });

    await count('sold,10\nnear,1', { asOf: beforeShipping });
    await count('sold,10\nnear,1', {});
    await count('sold,\nnear,1');
    expect(await shop.stock('sold')).toMatchObject({ committed: 4, available: 6 });
    await count('sold,6');
    await expectStock(shop, 'sold', { committed: 0, available: 6 });
    expect((await mark(orderId, 'cancelled')).body.code).toBe('NOT_MARKABLE');
  });

  test('that has not shipped is cancelled at once', async () => {
    await count('undone,10');
    await cancelOrder(shop, await submittedOrder('undone', 4));
    await expectStock(shop, 'undone', { committed: 0, available: 10 });
  });

  test('needs no mark where allocationLag is set', async () => {
    await count('lagged,10', { warehouseId: 'quick' });
    await submittedOrder('lagged', 4);
    await eventually(async () => {
      await count('lagged,6', { warehouseId: 'quick', asOf: 'now' });
      expect(await shop.stock('lagged')).toMatchObject({ committed: 0, available: 6 });
    });
  });
});

describe('a warehouse with folders', () => {
  const drop = (name: string, text: string) => fs.writeFileSync(join(folder, 'in', name), text);
  const namesIn = (...path: string[]) => fs.readdirSync(join(folder, ...path));

  test('has its files imported, or refused with the reason', async () => {
    drop('bad.csv', 'colour,shape\nred,round\n');
    await eventually(() => expect(namesIn('in', 'refused')).toHaveLength(2));
    expect((await shop.sync('share'))[0].error).toContain('bad.csv was refused');
    drop('stock.csv', 'sku,quantity\ndropped,10\n');
    await eventually(() => expect(namesIn('in', 'imported')).toHaveLength(1));
    expect((await shop.sync('share'))[0].error).toBeNull();
    expect(await shop.available('dropped')).toBe(10);
  });

  test('gets a file for each order, and a mark frees it before the lag is over', async () => {
    await count('filed,10', { warehouseId: 'share' });
    const [shipped, cancelled] = [
      await submittedOrder('filed', 4),
      await submittedOrder('filed', 1),
    ];
    const files = namesIn('out').filter((name) => name.endsWith('.csv'));
    const texts = files.map((name) => fs.readFileSync(join(folder, 'out', name), 'utf8'));
    expect([files.length, texts.filter((text) => text.includes(shipped)).length]).toEqual([2, 1]);
    await Promise.all([mark(shipped, 'shipped'), mark(cancelled, 'cancelled')]);
    await count('filed,6', { warehouseId: 'share', asOf: 'now' });
    await expectStock(shop, 'filed', { committed: 0, available: 6 });
  });
});

test('a complete import empties what it leaves out, and an export imports as no change', async () => {
  await count('left,5');
  await count('=1+1,3\n007,2', { complete: 'true', asOf: 'now' });
  expect(await availableOf('left', '007')).toEqual([0, 2]);
  const { stdout } = await shop.holdfast('export', '--warehouse', 'main');
  expect(stdout).not.toMatch(/(^|,)=1/m);
  const again = await importText(stdout, '--complete', '--as-of', 'now', '--json');
  expect(JSON.parse(again.stdout)).toMatchObject({ changeCount: 0, newProductCount: 0 });
});
