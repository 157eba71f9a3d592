import { event, WHOLE_WAREHOUSE, type BatchCount } from '@holdfast/contracts';
import type { ReportedBatch } from '../snapshots/reported-stock.ts';
import { syncBench, TIME } from '../warehouse-sync.fixture.ts';
import { counts, type Count } from './counts.ts';
import { firstBatches, firstCount, recount as recountOn, type Counting } from './recount.ts';

let warnings: string[];
beforeEach(() => void (warnings = []));
const warn = (warning: string) => void warnings.push(warning);
const PULL: Counting = { scope: WHOLE_WAREHOUSE, isImport: false, newerScopes: new Set(), warn };
const PARTIAL = { ...PULL, scope: 'some', isImport: true };
const recount = (before: Count, now, counting = PULL) => recountOn(before, now, counting);
const within = (scope: string, batch: BatchCount) => ({ ...batch, scope });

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
      const count = firstCount(draft, warehouseId, { ...reported(), sku, itemId }, []);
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

describe('a partial import', () => {
  test('changes only the rows it has, and a blank one keeps its place', () => {
    const before = known(counted('a', 5), counted('b', 5), counted('c', 5));
    expect(recount(before, reported(row('a', 0), row('b', null)), PARTIAL)).toStrictEqual(
      known(within('some', counted('a', 0))),
    );
    expect(recount(before, undefined, PARTIAL)).toBeNull();
  });

  test('erases no expiry and changes no id', () => {
    const before = known({ ...counted('a', 5), expiresAtMs: 9 });
    expect(recount(before, { ...reported(row('a', 4)), itemId: '44' }, PARTIAL)).toStrictEqual(
      known({ batchId: 'a', quantity: 4, expiresAtMs: 9, scope: 'some' }),
    );
  });

  test('makes no product of a blank row', () => {
    expect(firstBatches(reported(row('a', null)), PARTIAL)).toBeNull();
  });

  test('that names no lot means the only lot, or empties them all', () => {
    expect(recount(known(counted('a', 5)), reported(row(null, 4)), PARTIAL)).toStrictEqual(
      known(within('some', counted('a', 4))),
    );
    const two = known(counted('a', 5), counted('b', 5));
    expect(recount(two, reported(row(null, 0)), PARTIAL)).toStrictEqual(
      known(within('some', counted('a', 0)), within('some', counted('b', 0))),
    );
  });

  test('that names none of two lots neither changes nor dates them', () => {
    const two = known(within('some', counted('a', 5)), counted('b', 5));
    expect(recount(two, reported(row(null, 7)), PARTIAL)).toStrictEqual(known(unread('a', 5)));
    expect(warnings).toStrictEqual([expect.stringContaining('it has 2 lots')]);
  });

  test('does not bring back what a later complete count left out', () => {
    const older = { ...PARTIAL, newerScopes: new Set([WHOLE_WAREHOUSE]) };
    expect(recount(known(), reported(row('a', 5)), older)).toBeNull();
    expect(firstBatches(reported(row('a', 5)), older)).toBeNull();
  });
});

test('a snapshot leaves alone the batches that an import counted later', () => {
  const before = known(within('new', counted('a', 5)), within('new', counted('b', 5)));
  const older = { ...PULL, newerScopes: new Set(['new']) };
  expect(recount(before, reported(row('a', 9), row('c', 1)), older)).toStrictEqual(
    known(counted('c', 1)),
  );
  expect(warnings).toHaveLength(2);
});
