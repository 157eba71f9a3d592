import { cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import pg from 'pg';
import { GrowingShop } from '../growth/growing-shop.ts';
import { addListings } from './stocking.ts';
import { COMMON_WORD, RARE_WORD } from './wares.ts';

const SIZES = [10_000, 100_000];
const TARGET_RATIO = 3;
const CATEGORY_COUNT = 40;
const [WARM_UPS, REQUESTS] = [15, 31];
/** A busy connection reports its scans with its first statement after this long. */
const STATISTICS_INTERVAL_MS = 1050;

type Databases = Record<'search' | 'marketplace', pg.Client>;
interface Measure {
  medianMs: number;
  scans: string;
}

const casesFor = (categoryIds: string[]) => [
  ['search: a common word', `/v1/search?q=${COMMON_WORD}`],
  ['search: a rare word', `/v1/search?q=${RARE_WORD}`],
  ['search: two words', '/v1/search?q=vintage+guitar'],
  ['search: a typo', '/v1/search?q=camrea'],
  ['listings: category', `/v1/listings?categoryId=${categoryIds[9]}`],
  ['listings: price range', '/v1/listings?minPrice=20000&maxPrice=22000'],
  ['listings: title text', '/v1/listings?title=telescope'],
  ['listings: owner', '/v1/listings?owner=customer:seller-7'],
];

async function scanCounts(database: pg.Client) {
  const { rows } = await database.query(`
    SELECT seq_scan::int AS whole, idx_scan::int AS indexed FROM pg_stat_user_tables
    WHERE relid = 'read_model.listings'::regclass`);
  return rows[0];
}

/** One request at a time, for a page of 20. */
async function measure(shop: GrowingShop, database: pg.Client, path: string): Promise<Measure> {
  const timed = async () => {
    const startMs = performance.now();
    const response = await fetch(`${shop.stack.url}${path}&limit=20`);
    const body = await response.json();
    if (!body.data?.length) throw new Error(`${path} found nothing: ${JSON.stringify(body)}`);
    return performance.now() - startMs;
  };
  const before = await scanCounts(database);
  const times = [];
  while (times.length < WARM_UPS + REQUESTS) times.push(await timed());
  await sleep(STATISTICS_INTERVAL_MS);
  await timed();
  const after = await scanCounts(database);
  const [whole, indexed] = [after.whole - before.whole, after.indexed - before.indexed];
  return {
    medianMs: times.slice(WARM_UPS).sort((one, other) => one - other)[REQUESTS >> 1],
    scans: whole > 0 ? 'whole table' : indexed > 0 ? 'index' : 'unknown',
  };
}

async function measureSizes(shop: GrowingShop, databases: Databases, sizes: number[]) {
  const categoryIds: string[] = [];
  while (categoryIds.length < CATEGORY_COUNT) {
    const slug = `aisle-${categoryIds.length}`;
    categoryIds.push((await shop.ask('/v1/categories', 'POST', { name: slug, slug })).id);
  }
  const results = new Map<string, Measure[]>();
  for (const [step, to] of sizes.entries()) {
    const startMs = performance.now();
    await addListings(shop, databases.marketplace, { from: sizes[step - 1] ?? 0, to, categoryIds });
    // Autovacuum would do this within a minute, and perhaps amid a measure.
    for (const database of Object.values(databases)) {
      await database.query('VACUUM ANALYZE read_model.listings');
    }
    console.error(`${to} listings loaded in ${Math.round((performance.now() - startMs) / 1000)} s`);
    for (const [name, path] of casesFor(categoryIds)) {
      const database = name.startsWith('search') ? databases.search : databases.marketplace;
      const result = await measure(shop, database, path);
      console.error(`${to} ${name}: ${result.medianMs.toFixed(1)} ms, read by ${result.scans}`);
      results.set(name, [...(results.get(name) ?? []), result]);
    }
  }
  return results;
}

function report(sizes: number[], results: Map<string, Measure[]>): string {
  const row = (name: string, ...cells: string[]) =>
    name.padEnd(24) + cells.map((cell) => cell.padStart(13)).join('');
  const lines = [...results].map(([name, [usual, large]]) => {
    const ratio = large.medianMs / usual.medianMs;
    const times = [usual, large].map(({ medianMs }) => `${medianMs.toFixed(1)} ms`);
    const verdict = ratio <= TARGET_RATIO ? 'met' : 'missed';
    return row(name, ...times, `${ratio.toFixed(2)}×`, verdict, usual.scans, large.scans);
  });
  const counts = sizes.map((size) => size.toLocaleString('en-US'));
  return [
    `Search on ${cpus().length} × ${cpus()[0]?.model}, Node.js ${process.versions.node}`,
    row('Median, by listings', ...counts, 'ratio', `target ${TARGET_RATIO}×`, 'read by', 'read by'),
    ...lines,
  ].join('\n');
}

function readSizes() {
  const options = { scale: { type: 'string', default: '1' } } as const;
  const { values } = parseArgs({ args: process.argv.slice(3), options });
  const scale = Number(values.scale);
  if (scale >= 0.05 && scale <= 2) return SIZES.map((size) => Math.ceil(size * scale));
  throw new Error(`--scale is a number from 0.05 to 2, not "${values.scale}".`);
}

async function benchmark(shop: GrowingShop, sizes: number[]) {
  const clientOf = (name: string) =>
    new pg.Client(new URL(`/holdfast_${name}`, shop.stack.databaseUrl!).href);
  const databases = { search: clientOf('search'), marketplace: clientOf('marketplace') };
  try {
    for (const database of Object.values(databases)) await database.connect();
    console.log(report(sizes, await measureSizes(shop, databases, sizes)));
  } finally {
    for (const database of Object.values(databases)) await database.end();
  }
}

const interruption = new AbortController();
for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => interruption.abort());
try {
  const sizes = readSizes();
  const shop = new GrowingShop(interruption.signal, { marketplace: { enabled: true } });
  await shop.run(5, () => benchmark(shop, sizes));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
