import { LIMITS } from '@holdfast/contracts';
import { ReportedStock } from './reported-stock.ts';

type Row = Parameters<ReportedStock['add']>[0];

function gathered(...rows: Partial<Row>[]) {
  const stock = new ReportedStock();
  const labels = { sku: 'K', itemId: null, name: null, category: null };
  for (const row of rows)
    stock.add({ ...labels, batchId: null, quantity: 1, expiresAtMs: null, ...row });
  return stock;
}

const batch = (batchId: string | null, quantity = 1) => ({ batchId, quantity, expiresAtMs: null });

test('rows are gathered by SKU, with the first of each label that is given', () => {
  const stock = gathered({ batchId: 'a', name: 'Kush' }, { batchId: 'b', name: 'X', itemId: 'k' });
  expect(stock.take('K', null)).toStrictEqual({
    sku: 'K',
    itemId: 'k',
    name: 'Kush',
    category: null,
    batches: [batch('a'), batch('b')],
  });
  expect([...stock.takeRest()]).toStrictEqual([]);
});

test('SKUs are exact text', () => {
  const skus = ['85123A', '85123a', '0017', '17', '__proto__'];
  const stock = gathered(...skus.map((sku) => ({ sku })));
  expect([...stock.takeRest()].map(([sku]) => sku)).toStrictEqual(skus);
});

test('a row without a SKU joins the product that has its id, or else goes by that id', () => {
  const stock = gathered(
    { sku: null, itemId: 'k', batchId: 'b' },
    { itemId: 'k', batchId: 'a' },
    { sku: null, itemId: 'h' },
  );
  expect([...stock.takeRest()].map(([sku, { batches }]) => [sku, batches])).toStrictEqual([
    ['K', [batch('a'), batch('b')]],
    ['h', [batch(null)]],
  ]);
});

test.each([
  [5, 3],
  [3, 5],
  [null, 3],
  [3, null],
])(
  'of two rows for a batch, %s and %s, the lower readable one counts, with a warning',
  (...both) => {
    const stock = gathered(...both.map((quantity) => ({ quantity })));
    expect(stock.take('K', null)?.batches).toStrictEqual([batch(null, 3)]);
    expect(stock.warnings).toStrictEqual([expect.stringContaining('"K" has two rows')]);
  },
);

test('batches past the limit are left out, with the first warnings kept and all counted', () => {
  const length = LIMITS.batchesInProduct + 30;
  const stock = gathered(...Array.from({ length }, (_, index) => ({ batchId: `${index}` })));
  expect(stock.take('K', null)?.batches).toHaveLength(LIMITS.batchesInProduct);
  expect([stock.warnings.length, stock.warningCount]).toStrictEqual([20, 30]);
});
