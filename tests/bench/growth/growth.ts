import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { measureCarts, SINGLE_ADDS } from './carts.ts';
import { Comparison, describePeaks } from './comparison.ts';
import { GrowingShop, peaks } from './growing-shop.ts';
import { measureEvents, measureHolds } from './history.ts';
import { measureProducts } from './products.ts';

const CASES = ['products', 'holds', 'events', 'carts'];

function readOptions() {
  const { values } = parseArgs({
    args: process.argv.slice(3),
    options: { case: { type: 'string', multiple: true }, scale: { type: 'string', default: '1' } },
  });
  const unknown = values.case?.find((name) => !CASES.includes(name));
  if (unknown !== undefined) throw new Error(`--case is one of ${CASES}, not "${unknown}".`);
  const scale = Number(values.scale);
  if (scale >= 0.01 && scale <= 2) return { cases: values.case ?? CASES, scale };
  throw new Error(`--scale is a number from 0.01 to 2, not "${values.scale}".`);
}

async function measure({ cases, scale }: ReturnType<typeof readOptions>, signal: AbortSignal) {
  const scaled = (size: number) => Math.ceil(size * scale);
  const step = (size: number) => ({ size: scaled(size), roundSize: scaled(1600) });
  const [products, holds, events, carts] = ['products', 'live holds', 'events', 'lines'].map(
    (unit) => new Comparison(unit),
  );
  for (const size of cases.includes('products') ? [10_000, 100_000] : []) {
    await new GrowingShop(signal).run(1, (shop) => measureProducts(shop, step(size), products));
  }
  // One shop serves both, since the holds and their expiry make most of the events.
  if (cases.includes('holds') || cases.includes('events')) {
    await new GrowingShop(signal).run(1, async (shop) => {
      for (const size of [10_000, 100_000]) {
        if (cases.includes('holds')) await measureHolds(shop, step(size), holds);
        if (cases.includes('events')) await measureEvents(shop, step(10 * size), events);
      }
    });
  }
  // Carts keep their sizes, and the scale sets how many there are.
  if (cases.includes('carts')) {
    await new GrowingShop(signal).run(1000 + SINGLE_ADDS, async (shop) => {
      await measureCarts(shop, { lines: 100, cartCount: scaled(30) }, null);
      await measureCarts(shop, { lines: 100, cartCount: scaled(200) }, carts);
      await measureCarts(shop, { lines: 1000, cartCount: scaled(20) }, carts);
    });
  }
  return [products, holds, events, carts].flatMap((results) => results.describe());
}

const interruption = new AbortController();
for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => interruption.abort());
try {
  const lines = await measure(readOptions(), interruption.signal);
  const machine = `${cpus().length} × ${cpus()[0]?.model}, Node.js ${process.versions.node}`;
  console.log([`Growth on ${machine}`, ...lines, ...describePeaks(peaks)].join('\n'));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
