import { LIMITS } from '@holdfast/contracts';
import { BUCKET_COUNT } from '../counts/buckets.ts';
import { SpooledStock } from './spooled-stock.io.ts';

async function gathered(rows: object[], known: { sku: string; itemId: string }[] = []) {
  const stock = new SpooledStock();
  const labels = { sku: 'K', itemId: null, name: null, category: null };
  const whole = rows.map((row) => ({ ...labels, ...batch(null), ...row }));
  await stock.add({ rows: whole, warnings: [] });
  await stock.nameRows(
    (async function* () {
      yield known;
    })(),
  );
  const parts = [];
  for await (const part of stock.parts()) parts.push(part);
  await stock.close();
  return { stock, parts, products: new Map(parts.flatMap(({ products }) => [...products])) };
}

const batch = (batchId: string | null, quantity = 1) => ({ batchId, quantity, expiresAtMs: null });

test('rows are gathered by SKU, with the first of each label that is given', async () => {
  const { products } = await gathered([
    { batchId: 'a', name: 'Kush' },
    { batchId: 'b', name: 'X', itemId: 'k' },
  ]);
  expect([...products.values()]).toEqual([
    { sku: 'K', itemId: 'k', name: 'Kush', category: null, batches: [batch('a'), batch('b')] },
  ]);
});

test('SKUs are exact text', async () => {
  const skus = ['85123A', '85123a', '0017', '17', '__proto__'];
  const { products } = await gathered(skus.map((sku) => ({ sku })));
  expect([...products.keys()].sort()).toStrictEqual(skus.sort());
});

test('a row without a SKU joins the product that has its id, or else goes by that id', async () => {
  const { products } = await gathered(
    [
      { sku: null, itemId: 'k', batchId: 'b' },
      { itemId: 'k', batchId: 'a' },
      { sku: null, itemId: 'h' },
      { sku: null, itemId: 'g', quantity: null },
      { sku: null, itemId: 'unreadable and unknown', quantity: null },
    ],
    [{ sku: 'G', itemId: 'g' }],
  );
  expect(Object.fromEntries([...products].map(([sku, { batches }]) => [sku, batches]))).toEqual({
    K: [batch('a'), batch('b')],
    G: [batch(null, null)],
    h: [batch(null)],
  });
});

test.each([
  [5, 3],
  [3, 5],
  [null, 3],
  [3, null],
])(
  'of two rows for a batch, %s and %s, the lower readable one counts, with a warning',
  async (...both) => {
    const { stock, products } = await gathered(both.map((quantity) => ({ quantity })));
    expect(products.get('K').batches).toEqual([batch(null, 3)]);
    expect(stock.warnings).toStrictEqual([expect.stringContaining('"K" has two rows')]);
  },
);

test('batches past the limit are left out, with the first warnings kept and all counted', async () => {
  const length = LIMITS.batchesInProduct + 30;
  const { stock, products } = await gathered(
    Array.from({ length }, (_, index) => ({ batchId: `${index}` })),
  );
  expect(products.get('K').batches).toHaveLength(LIMITS.batchesInProduct);
  expect([stock.warnings.length, stock.warningCount]).toStrictEqual([20, 30]);
});

test('many rows come back in small parts, each product whole however far apart its rows', async () => {
  const skus = Array.from({ length: 10_000 }, (_, index) => `é-${index}`);
  const { parts, products } = await gathered([
    ...skus.map((sku) => ({ sku, itemId: `id ${sku}`, batchId: 'a' })),
    ...skus.map((sku) => ({ sku: null, itemId: `id ${sku}`, batchId: 'b' })),
  ]);
  const largest = Math.max(...parts.map((part) => part.products.size));
  expect(largest).toBeLessThan((2 * skus.length) / BUCKET_COUNT);
  const whole = skus.filter((sku) => products.get(sku)?.batches.length === 2);
  expect([products.size, whole.length]).toStrictEqual([10_000, 10_000]);
});
