import { identifier, text } from '@holdfast/contracts';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readStockRows } from './stock-rows.ts';

const read = (fields) => readStockRows([{ id: 'kush', sku: 'K-1', quantity: 5, ...fields }]);

test.each([
  [0, 0, 0],
  ['12', 12, 0],
  [-3, 0, 1],
  [2.9, 2, 1],
  ['', null, 1],
  [null, null, 1],
  [undefined, null, 1],
  ['0x10', null, 1],
  [true, null, 1],
  [[], null, 1],
  [1e10, null, 1],
])('a quantity of %j is %j, with %i warnings', (quantity, expected, warningCount) => {
  const { rows, warnings } = read({ quantity });
  expect([rows[0].quantity, warnings.length]).toEqual([expected, warningCount]);
});

test('ids are exact text, and a blank batch is the unnamed one', () => {
  expect(read({ id: 17, sku: ' 0017a', batchId: '' }).rows).toMatchObject([
    { itemId: '17', sku: ' 0017a', batchId: null, quantity: 5 },
  ]);
});

test.each([{ sku: 'K\0' }, { id: 2 ** 60 }, { id: 'k'.repeat(201) }, { expiresAt: '03/04/27' }])(
  'a row with %j keeps its last count',
  (fields) => {
    expect(read(fields)).toMatchObject({
      rows: [{ quantity: null }],
      warnings: [expect.stringContaining('keeps its last count')],
    });
  },
);

test('an expiry is epoch milliseconds or an ISO date, and a name is cleaned', () => {
  expect(read({ expiresAt: 86_400_000, name: 'Ku\0sh' }).rows).toMatchObject([
    { expiresAtMs: 86_400_000, name: 'Ku\uFFFDsh' },
  ]);
  expect(read({ expiresAt: '1970-01-02' }).rows[0].expiresAtMs).toBe(86_400_000);
});

test('a row that names no batch is reported by its number and blocks no other', () => {
  const written = [null, { id: 'a', batchId: {}, quantity: 1 }, { sku: 'B', quantity: 2 }];
  expect(readStockRows(written, 10)).toMatchObject({
    rows: [{ sku: 'B', itemId: null, quantity: 2 }],
    warnings: [expect.stringMatching(/^Row 11 is left out/), expect.stringMatching(/^Row 12/)],
  });
});

test('whatever a warehouse sends, what is read from it can be stored', () => {
  const odd = fc.constantFrom('\0', '\uD800', `${'x'.repeat(59)}😀`, `${'x'.repeat(499)}😀`);
  const cell = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.string(), fc.integer(), odd);
  const names = ['id', 'sku', 'name', 'category', 'batchId', 'quantity', 'expiresAt'];
  const row = fc.record(Object.fromEntries(names.map((name) => [name, cell])));
  const property = fc.property(row, (written) => {
    const { rows, warnings } = readStockRows([written]);
    const labels = [...warnings, ...rows.flatMap(({ name, category }) => [name, category])];
    const ids = rows.flatMap(({ sku, itemId, batchId }) => [sku ?? itemId, itemId, batchId]);
    expect(text(500).nullable().array().safeParse(labels).error).toBeUndefined();
    expect(identifier.nullable().array().safeParse(ids).error).toBeUndefined();
    expect(rows.length + warnings.length).toBeGreaterThan(0);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
