import { expect, test } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { stockCsv } from '../index.ts';
import { read, row } from '../saved-file.fixture.ts';

const PIECES = [...`=+-@'",;|\t\r\n \u00a0\u200b\x1a0é茶`, '0017', 'Total', '1.2E+5', 'sku'];
const text = fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 4 });
const rows = fc.uniqueArray(
  fc.record({
    sku: text,
    itemId: fc.option(text),
    name: fc.option(text),
    category: fc.option(text),
    batchId: fc.option(text),
    quantity: fc.option(fc.nat(1_000_000_000)),
    expiresAtMs: fc.option(fc.integer({ min: 0, max: Date.UTC(9999, 11, 31) })),
  }),
  { selector: ({ sku }) => sku, maxLength: 40, size: 'max' },
);

test('an export holds no formula, and reads back to the same rows', async () => {
  await fc.assert(
    fc.asyncProperty(rows, async (written) => {
      const csv = stockCsv(written);
      const cells = parse(csv, { bom: true }).flat();
      expect(cells.filter((cell) => /^[\s=+\-@]/.test(cell))).toEqual([]);
      expect((await read(csv)).rows).toEqual(written);
    }),
    { seed: 3, numRuns: 60 },
  );
});

test('pages join into one file', () => {
  const second = [row('=A1', null, { expiresAtMs: Date.UTC(2027, 3, 30) })];
  expect(stockCsv([row('0017', 9)]) + stockCsv(second, { header: false })).toBe(
    "\uFEFFsku,id,name,category,batchId,quantity,expiresAt\r\n0017,,,,,9,\r\n'=A1,,,,,,2027-04-30\r\n",
  );
});
