import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { readOrderHistory } from './read-order-history.ts';

const HEADER = 'InvoiceNo,StockCode,Description,Quantity';
const root = mkdtempSync(join(tmpdir(), 'holdfast-orders-'));
afterAll(() => rmSync(root, { recursive: true }));

function folderOf(files: Record<string, string[]>) {
  const folder = mkdtempSync(join(root, 'history-'));
  for (const [name, lines] of Object.entries(files)) {
    writeFileSync(join(folder, name), lines.join('\r\n'));
  }
  return folder;
}

const read = (lines, options = {}) => readOrderHistory([folderOf({ 'a.csv': lines })], options);
const line = (productId, quantity) => ({ productId, quantity });

test('an invoice is one order wherever its rows are, and codes are exact text', async () => {
  const rows = ['1,85123A,"MUG, RED ",2', '2,0017,7" TRAY,1', '1,85123a,,1', '1,85123A,,3.0'];
  const { orders, names } = await read([`\uFEFF${HEADER}`, ...rows]);
  expect(orders.map(({ lines }) => lines)).toEqual([
    [line('85123A', 5), line('85123a', 1)],
    [line('0017', 1)],
  ]);
  expect([...names.values()]).toEqual(['MUG, RED', '7" TRAY', '']);
});

test('cancellations, write-offs and bad rows are counted, and block no other', async () => {
  const bad = ['3,A,,many', '3,,,1', '3,A,,1000001', '3,A,,1.5', '3'];
  const history = await read([HEADER, 'C1,A,,-1', '2,A,,-4', '', ...bad, '3,A,,1']);
  expect(history).toMatchObject({
    orders: [{ lines: [line('A', 1)] }],
    rows: 8,
    rowsLeftOut: { cancellations: 1, writeOffs: 1, repeats: 0, unreadable: 5 },
  });
  expect(history.warnings).toContain(
    'Line 5 of a.csv has the quantity "many"; expected a whole number.',
  );
});

test('an invoice too long for one cart is split', async () => {
  const rows = Array.from({ length: 2001 }, (_, code) => `1,${code},,1`);
  const { orders } = await read([HEADER, ...rows]);
  expect(orders.map(({ lines }) => lines.length)).toEqual([2000, 1]);
});

test("a shop's export is read with a title, semicolons and a date on first rows only", async () => {
  const header = 'Name;Created at;Lineitem sku;Lineitem quantity';
  const rows = ['C1;24.03.2027 09:30;A;2', 'C1;;B;1', 'C2;soon;A;1'];
  expect(await read(['Orders in March', '', header, ...rows], { dated: true })).toMatchObject({
    orders: [
      {
        lines: [line('A', 2), line('B', 1)],
        placed: { atMs: Date.UTC(2027, 2, 24, 9, 30), hasTimeOfDay: true },
      },
    ],
    rowsLeftOut: { cancellations: 0, unreadable: 1 },
  });
});

test('a date that can be read in two ways needs the option that settles it', async () => {
  const lines = ['order,sku,qty,date', '1,A,1,03/04/2027'];
  await expect(read(lines, { dated: true })).rejects.toThrow('--date-order');
  const { orders } = await read(lines, { dated: true, dateOrder: 'dmy' });
  expect(orders[0].placed).toEqual({ atMs: Date.UTC(2027, 3, 3), hasTimeOfDay: false });
});

test('a folder is one history, in which an order that two exports share counts once', async () => {
  const folder = folderOf({
    'a.csv': [HEADER, '1,A,,1', '2,B,,2'],
    'b.csv': [HEADER, '2,B,,2', '1,C,,3'],
    'notes.md': ['Not orders'],
  });
  const { orders, rowsLeftOut } = await readOrderHistory([folder]);
  expect(orders.flatMap(({ lines }) => lines)).toEqual([line('A', 1), line('B', 2), line('C', 3)]);
  expect(rowsLeftOut.repeats).toBe(1);
});

test('what cannot be read says why', async () => {
  await expect(read(['sku,quantity', 'a,1'])).rejects.toThrow('a.csv: It has no order column.');
  await expect(read([HEADER, '1,A,,1'], { dated: true })).rejects.toThrow('no date column');
  await expect(read([HEADER, '1,A,,x'])).rejects.toThrow(/no order in .*quantity "x"/);
  await expect(readOrderHistory([folderOf({})])).rejects.toThrow('The folder has no csv');
  await expect(readOrderHistory([join(root, 'none.csv')])).rejects.toThrow('no such file');
});
