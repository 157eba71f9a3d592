import { event, toIsoTime } from '@holdfast/contracts';
import fc from 'fast-check';
import {
  asOf,
  Inventory,
  kush,
  lot,
  minute,
  MINUTE,
  reported,
  START,
} from '../inventory.fixture.ts';
import { Archive } from './archive.io.ts';
import { LogWalk, startOfLog } from './log-walk.ts';
import { PastRows } from './past-rows.ts';
import { explainPast, historyOf, PRODUCT_TABLES, SHARED_TABLES } from './past-stock.ts';
import { ALL_WAREHOUSES, subjectOf } from './subjects.ts';

const eventsIn = (inventory: Inventory, { subject, after, limit }) =>
  inventory.log
    .filter((each) => each.position > after && subjectOf(each) === subject)
    .slice(0, limit);

/** Walks that share their bookmarks, with pages and spacing so small that every case is met. */
function walksOf(inventory: Inventory, spacing = 3) {
  const trailOf = (subject: string, tables) => ({
    bookmarks: [startOfLog(PastRows.empty(tables))],
    spacing: () => spacing,
    read: async (after: number) => eventsIn(inventory, { subject, after, limit: 4 }),
  });
  const [own, shared] = [trailOf('kush', PRODUCT_TABLES), trailOf(ALL_WAREHOUSES, SHARED_TABLES)];
  const product = { productId: 'kush', sinceMs: START };
  return () => ({ ...product, own: new LogWalk(own), shared: new LogWalk(shared) });
}

const explain = (inventory: Inventory, atMs = inventory.nowMs) =>
  explainPast(walksOf(inventory)(), atMs);

test('any past moment has the figures that it had then, in whatever order they are asked', () => {
  const step = fc.tuple(fc.constantFrom('hold', 'order', 'pull', 'wait'), fc.nat(3), fc.nat(9));
  const property = fc.asyncProperty(
    fc.array(step, { minLength: 5, maxLength: 30 }),
    fc.array(fc.nat(), { minLength: 8, maxLength: 8 }),
    fc.integer({ min: 1, max: 9 }),
    async (steps, asked, spacing) => {
      const inventory = new Inventory({ stakePercentage: 50 }).pull({ kush: 40, haze: 1 });
      const seen = [inventory.figures()];
      for (const [index, [kind, cart, units]] of steps.entries()) {
        inventory.advance(MINUTE);
        if (kind === 'hold') inventory.hold(`cart-${cart}`, kush(units));
        if (kind === 'order') inventory.checkOut(`cart-${cart}`, `order-${index}`);
        if (kind === 'pull') inventory.pull({ kush: units * 10 });
        seen.push(inventory.figures());
      }
      const walks = walksOf(inventory, spacing);
      const unitsIn = ({ data }) => data.reduce((sum, { quantity }) => sum + quantity, 0);
      const check = async (index: number) => {
        const past = await explainPast(walks(), minute(index));
        expect(past).toMatchObject(seen[index]);
        expect([unitsIn(past.holds), unitsIn(past.orders)]).toEqual([past.held, past.committed]);
      };
      await Promise.all(asked.slice(0, 4).map((each) => check(each % seen.length)));
      for (const each of asked.slice(4)) await check(each % seen.length);

      const span = { fromMs: START, toMs: inventory.nowMs, points: 4 };
      const leaping = await historyOf(walks(), span);
      expect(leaping).toEqual(await historyOf(walksOf(inventory, Infinity)(), span));
    },
  );
  return fc.assert(property, { seed: 4, numRuns: 60 });
});

test('an order waits for its warehouse, then for a snapshot, and then no longer counts', async () => {
  const inventory = new Inventory().pull({ kush: 5 });
  inventory.order('order', kush(5));
  inventory.advance(MINUTE);
  const moment = reported(minute(1));
  inventory.date('order', { quantity: 4, moment }, { quantity: 1, moment, short: true });
  inventory.advance(MINUTE);
  inventory.pull({ kush: 0 });
  const ordersAt = async (minutes: number) =>
    (await explain(inventory, minute(minutes))).orders.data;
  const order = { orderId: 'order', quantity: 5 };
  expect(await ordersAt(0)).toEqual([{ ...order, waitsFor: 'warehouse', short: 0 }]);
  expect(await ordersAt(1)).toEqual([{ ...order, waitsFor: 'snapshot', short: 1 }]);
  expect(await ordersAt(2)).toEqual([]);
});

test('a snapshot that found no change dates the batch, from then on', async () => {
  const inventory = new Inventory().pull({ kush: 5 });
  inventory.advance(2 * MINUTE);
  inventory.pull({}, asOf(minute(2)));
  for (const [asked, counted] of [
    [1, 0],
    [2, 2],
  ]) {
    const { batches } = await explain(inventory, minute(asked));
    expect(batches).toMatchObject([{ snapshotAt: toIsoTime(minute(counted)) }]);
  }
});

test('the reason names each thing that takes units away', async () => {
  const batches = [lot('old', 4, START), lot('new', 22)];
  const inventory = new Inventory({ stakePercentage: 25 }).pull({ kush: batches });
  const move = { batchId: 'new', from: 'sellable', to: 'damaged', quantity: 2, reason: 'Wet' };
  inventory.command('MOVE_STOCK', { productId: 'kush', move, by: 'ann' });
  inventory.hold('cart', kush(1));
  inventory.order('order', kush(4));
  expect((await explain(inventory)).why).toBe(
    'None is available. The warehouse "main" counted 26; 2 are damaged and 4 are expired or too ' +
      'close to expiry; our stake is 25% of the rest, or 5; 1 is held in carts and 4 are ' +
      'committed to orders that no snapshot includes yet.',
  );
});

test('the reason names an old snapshot, and a warehouse that is gone', async () => {
  const inventory = new Inventory({ maxSnapshotAge: '5m' }).pull({ kush: 9 });
  inventory.advance(6 * MINUTE);
  inventory.commit((draft) => draft.record(event('WAREHOUSE_TERMS_SET', { warehouses: [] })));
  const whyAt = async (minutes: number) => (await explain(inventory, minute(minutes))).why;
  expect(await whyAt(4)).toBe('9 are available. The warehouse "main" counted 9.');
  expect(await whyAt(5)).toMatch(/^None is available.*older than maxSnapshotAge/);
  expect(await whyAt(6)).toMatch(/^None is available.*no longer configured/);
});

test('a chart shows a dip between two of its points', async () => {
  const inventory = new Inventory().pull({ kush: 9 });
  inventory.advance(MINUTE);
  inventory.hold('cart', kush(9));
  inventory.advance(10 * MINUTE);
  const span = { fromMs: minute(-20), toMs: minute(40), points: 4 };
  const { points } = await historyOf(walksOf(inventory)(), span);
  expect(points.map(({ available }) => available)).toEqual([0, 9, 9, 9]);
  expect(points.map(({ lowestAvailable }) => lowestAvailable)).toEqual([0, 9, 0, 9]);
});

test('a history too long for one request is finished by the next, and is bounded', async () => {
  const inventory = new Inventory().pull({ kush: 5000 });
  for (let turn = 0; turn < 1500; turn++)
    inventory.hold(`cart-${turn % 101}`, kush(1 + (turn % 2)));
  let pages = 0;
  const events = async (query) => (pages++, eventsIn(inventory, query));
  const archive = new Archive({ nowMs: () => pages, events }, 6);
  const ask = () => archive.walk('kush', (walks) => explainPast(walks, START));
  await expect(ask()).rejects.toMatchObject({ problem: { code: 'UNAVAILABLE' } });
  const { holds, held } = await ask().catch(ask);
  expect([holds.count, holds.data.length, held]).toEqual([101, 100, inventory.figures().held]);
});
