import { event, WHOLE_WAREHOUSE, type BatchCount } from '@holdfast/contracts';
import type { ReportedBatch } from '../snapshots/reported-stock.ts';
import { syncBench, TIME } from '../warehouse-sync.fixture.ts';
import { counts, type Count } from './counts.ts';
import { firstCount, recount } from './recount.ts';

const labels = { sku: 'K', itemId: 'k', name: 'Kush', category: 'flower' };
const row = (batchId: string, quantity: number | null) => ({
  batchId,
  quantity,
  expiresAtMs: null,
});
const counted = (batchId: string, quantity: number): BatchCount => ({
  batchId,
  quantity,
  expiresAtMs: null,
  scope: WHOLE_WAREHOUSE,
});
const unread = (batchId: string, quantity: number) => ({
  ...counted(batchId, quantity),
  scope: null,
});
const known = (...batches: BatchCount[]): Count => ({
  ...labels,
  warehouseId: 'main',
  productId: 'k',
  batches,
});
const reported = (...batches: ReportedBatch[]) => ({ ...labels, batches });

/** The product ids that these reports get, in turn. */
function idsOf(...reports: [warehouseId: string, sku: string, itemId: string | null][]) {
  const bench = syncBench();
  for (const [warehouseId, sku, itemId] of reports) {
    bench.commit((draft) => {
      const count = firstCount(draft, warehouseId, sku, { ...reported(), sku, itemId });
      draft.record(event('PRODUCT_COUNTED', { ...count, time: TIME }));
    });
  }
  return bench.all(counts).map(({ productId }) => productId);
}

test('a repeated count logs nothing', () => {
  expect(recount(known(counted('a', 5)), reported(row('a', 5), row('empty', 0)))).toBeNull();
});

test('only the batches that differ are logged', () => {
  const before = known(counted('a', 5), counted('b', 5), counted('c', 5));
  const now = reported(row('a', 5), row('b', 4), { ...row('c', 5), expiresAtMs: 9 }, row('d', 1));
  expect(recount(before, now)).toStrictEqual(
    known(counted('b', 4), { ...counted('c', 5), expiresAtMs: 9 }, counted('d', 1)),
  );
});

test('a batch or a product that a complete snapshot leaves out has 0', () => {
  const before = known(counted('a', 5), unread('b', 2));
  expect(recount(before, reported(row('a', 5)))).toStrictEqual(known(counted('b', 0)));
  expect(recount(before, undefined)).toStrictEqual(known(counted('a', 0), counted('b', 0)));
});

test('a batch is zeroed once, and then forgotten', () => {
  const bench = syncBench();
  for (const count of [known(counted('a', 5), counted('b', 1)), known(counted('a', 0))]) {
    bench.commit((draft) => draft.record(event('PRODUCT_COUNTED', { ...count, time: TIME })));
  }
  expect(bench.all(counts)).toStrictEqual([known(counted('b', 1))]);
});

test('an unreadable row keeps its quantity, and leaves the snapshot until it is read again', () => {
  expect(recount(known(counted('a', 5)), reported(row('a', null)))).toStrictEqual(
    known(unread('a', 5)),
  );
  expect(recount(known(unread('a', 5)), reported(row('a', null)))).toBeNull();
  expect(recount(known(unread('a', 5)), reported(row('a', 5)))).toStrictEqual(
    known(counted('a', 5)),
  );
});

test('an unreadable row of an unknown batch makes no batch', () => {
  expect(recount(known(), reported(row('a', null)))).toBeNull();
});

test('a new name is logged, and a label that is missing erases nothing', () => {
  const renamed = { ...reported(), itemId: null, name: 'OG Kush', category: null };
  expect(recount(known(), renamed)).toStrictEqual({ ...known(), name: 'OG Kush' });
});

test('a product is matched by SKU across warehouses, and keeps the id first reported', () => {
  expect(idsOf(['main', 'K', 'k-1'], ['north', 'K', 'k-2'])).toStrictEqual(['k-1', 'k-1']);
});

test('with no id, the SKU is the id', () => {
  expect(idsOf(['main', '0017', null])).toStrictEqual(['0017']);
});

test('two products never share an id', () => {
  expect(idsOf(['main', 'K', '1'], ['north', 'H', '1'], ['north', '1', 'H'])).toStrictEqual([
    '1',
    'H',
    expect.stringMatching(/^id-/),
  ]);
});
