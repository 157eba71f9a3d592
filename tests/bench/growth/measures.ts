import pg from 'pg';
import { costOf, medianOfThree, type Cost } from './cost.ts';
import { productId, type GrowingShop } from './growing-shop.ts';
import { services } from './processes.ts';
import { addAsNewGuests } from './shoppers.ts';

export const hotProduct = () => productId(0);

/** Three rounds that are not measured, and three that are. */
export const ADD_ROUNDS = 6;

export async function addCost(shop: GrowingShop, roundSize: number, product = hotProduct) {
  await addAsNewGuests(shop, 3 * roundSize, product);
  return medianOfThree(() => costOf(roundSize, () => addAsNewGuests(shop, roundSize, product)));
}

/** From the start of the first process until `/ready`. The CPU time is the services' own. */
export function startCost(shop: GrowingShop): Promise<Cost> {
  return medianOfThree(async () => {
    shop.notePeaks();
    const oldPids = services().map(({ pid }) => pid);
    for (const pid of oldPids) process.kill(pid, 'SIGTERM');
    await shop.until('the supervisor to start the services again', async () => {
      return services().filter(({ pid }) => !oldPids.includes(pid)).length === oldPids.length;
    });
    await shop.until('/ready', () => shop.ask('/ready').catch(() => false));
    const started = services();
    // Each start pulls, which must not run on into the next measure.
    await shop.sync();
    return {
      wallMs: Math.max(...started.map(({ ageMs }) => ageMs)),
      cpuMs: started.reduce((sum, { cpuMs }) => sum + cpuMs, 0),
    };
  });
}

/** For each event, with all services rebuilding at once. */
export async function rebuildCost(shop: GrowingShop): Promise<Cost> {
  const names = (await shop.status()).services.map(({ name }) => name);
  const haveEnded = async () => {
    const jobs = (await shop.status()).services.map(({ job }) => job);
    const failed = jobs.find((job) => job?.state === 'failed');
    if (failed) throw new Error(`A rebuild failed: ${failed.error}`);
    return jobs.every((job) => job?.state === 'done');
  };
  return costOf(await shop.eventCount(), async () => {
    await Promise.all(names.map((name) => shop.ask(`/v1/admin/services/${name}/rebuild`, 'POST')));
    await shop.until('the rebuilds', haveEnded, 100);
  });
}

/** For each line of all the holds, which fall due at once, until the carts show it too. */
export async function expiryCost(shop: GrowingShop, lineCount: number): Promise<Cost> {
  const inventory = new pg.Client(new URL('/holdfast_inventory', shop.stack.databaseUrl!).href);
  const one = async (sql: string) => (await inventory.query(sql)).rows[0].value;
  const head = () => one('SELECT max(position) AS value FROM events');
  const earliestDue = () => one('SELECT min(due_at_ms) AS value FROM read_model.holds');
  await inventory.connect();
  try {
    const headBefore = await head();
    await shop.moveClockPastHolds();
    // A new writer looks at its deadlines at once. This one would notice within half a minute.
    await inventory.query(`
      SELECT pg_terminate_backend(pid) FROM pg_locks JOIN pg_database ON oid = database
      WHERE locktype = 'advisory' AND granted AND datname = current_database()`);
    await shop.until('the first expiry', async () => (await head()) !== headBefore, 10);
    return await costOf(lineCount, async () => {
      await shop.until('the last expiry', async () => (await earliestDue()) === null);
      await shop.caughtUp();
    });
  } finally {
    await inventory.end();
  }
}

export async function liveHolds(shop: GrowingShop): Promise<number> {
  return (await shop.ask(`/v1/admin/stock/${hotProduct()}`)).held;
}
