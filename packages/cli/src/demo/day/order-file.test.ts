import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { parseOrderFile, readOrderFile } from './order-file.ts';

const HEADER = 'InvoiceNo,StockCode,Description,Quantity';
const parse = (...rows) => parseOrderFile(`\uFEFF${[HEADER, ...rows].join('\r\n')}\n`);

test('an invoice is one order wherever its rows are, and codes are exact text', () => {
  const file = parse('1,85123A,"MUG, RED ",2', '2,0017,7" TRAY,1', '1,85123a,,1', '1,85123A,,3.0');
  expect(file.orders).toEqual([
    [
      { productId: '85123A', quantity: 5 },
      { productId: '85123a', quantity: 1 },
    ],
    [{ productId: '0017', quantity: 1 }],
  ]);
  expect([...file.names.values()]).toEqual(['MUG, RED', '7" TRAY', '']);
});

test('cancellations, write-offs and bad rows are counted, and block no other', () => {
  const file = parse(
    'C1,A,,-1',
    '2,A,,-4',
    '',
    '3,A,,many',
    '3,,,1',
    '3,A,,1000001',
    '3',
    '3,A,,1',
  );
  expect(file).toMatchObject({
    orders: [[{ productId: 'A', quantity: 1 }]],
    rows: 7,
    rowsLeftOut: { cancellations: 1, writeOffs: 1, unreadable: 4 },
  });
  expect(file.warnings[0]).toBe('Row 5 has the Quantity "many"; expected a whole number.');
});

test('an invoice too long for one cart is split', () => {
  const rows = Array.from({ length: 2001 }, (_, code) => `1,${code},,1`);
  expect(parse(...rows).orders.map((lines) => lines.length)).toEqual([2000, 1]);
});

test('a file that cannot be sold says why', async () => {
  expect(() => parseOrderFile('sku,quantity\na,1')).toThrow('lacks InvoiceNo, StockCode.');
  expect(() => parseOrderFile('')).toThrow('lacks InvoiceNo');
  expect(() => parse('1,A,,x')).toThrow('no order in its 1 rows. Row 2 has the Quantity "x"');
  await expect(readOrderFile(tmpdir())).rejects.toThrow('it is a folder');
  await expect(readOrderFile(join(tmpdir(), 'no', 'such.csv'))).rejects.toThrow('no such file');
});
