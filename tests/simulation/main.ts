import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { PLANTED_FAULTS } from './planted-faults.ts';
import { simulate, type Run } from './simulate.ts';
import { PROMISES } from './world.ts';

const USAGE = `npm run simulate -- [options]
  --seed <n>      The first seed (1). Alone, it runs only that seed
  --seeds <n>     How many seeds to run (10000)
  --cores <n>     How many threads to use (all)
  --plant <name>  Plant a fault, and stop once it is caught. May be repeated
  --trace         Print each event, fault and answer, in one thread
  --json          Print the runs as JSON`;
const MAX_NUMBER = 1_000_000_000;

interface Share {
  seeds: number[];
  plants: string[] | undefined;
  trace: boolean;
}

if (isMainThread) await main();
else parentPort.postMessage(await runShare(workerData));

async function main(): Promise<void> {
  const { first, count, cores, plants, trace, json } = readOptions();
  const startMs = performance.now();
  const seeds = Array.from({ length: count }, (_, index) => first + index);
  const shares = Array.from({ length: cores }, (_, core): Share => {
    return { seeds: seeds.filter((_, index) => index % cores === core), plants, trace };
  });
  const results = await Promise.all(shares.map(cores === 1 ? runShare : runInThread));
  const runs = results.flat().sort((one, other) => one.seed - other.seed);
  const failed = runs.filter(({ breach }) => breach);
  process.exitCode = failed.length > 0 ? 1 : 0;
  for (const { seed, plant, breach } of failed) {
    const command = `npm run simulate -- --seed ${seed}${plant ? ` --plant ${plant}` : ''}`;
    console.error(`Seed ${seed} breaks "${PROMISES[breach.promise]}": ${breach.detail}`);
    console.error(`  ${command} --trace`);
  }
  if (json) return console.log(JSON.stringify(runs));
  const seconds = ((performance.now() - startMs) / 1000).toFixed(1);
  console.log(`${runs.length} seeds, ${failed.length} failed, in ${seconds} s. Threads: ${cores}.`);
}

async function runShare({ seeds, plants, trace }: Share): Promise<Run[]> {
  const runs: Run[] = [];
  for (const plant of plants ?? [undefined]) {
    for (const seed of seeds) {
      const lines: string[] = [];
      const run = await simulate(seed, {
        plant,
        trace: trace ? (line) => lines.push(line) : undefined,
      });
      runs.push(run);
      if (trace) console.log(lines.join('\n'));
      if (plant && run.breach?.promise === PLANTED_FAULTS[plant].breaks) break;
    }
  }
  return runs;
}

async function runInThread(share: Share): Promise<Run[]> {
  const [runs] = await once(new Worker(new URL(import.meta.url), { workerData: share }), 'message');
  return runs;
}

function readOptions() {
  try {
    const [text, flag] = [{ type: 'string' }, { type: 'boolean', default: false }] as const;
    const plant = { ...text, multiple: true } as const;
    const options = { seed: text, seeds: text, cores: text, plant, trace: flag, json: flag };
    const { seed, seeds, cores, plant: plants, trace, json } = parseArgs({ options }).values;
    const unknown = plants?.find((name) => !Object.hasOwn(PLANTED_FAULTS, name));
    if (unknown !== undefined) {
      const names = Object.keys(PLANTED_FAULTS).join(', ');
      throw new Error(`No fault is named "${unknown}". Expected one of ${names}.`);
    }
    const count = whole('seeds', seeds ?? (seed === undefined ? '10000' : '1'), 1_000_000);
    const threads = trace ? 1 : whole('cores', cores ?? String(availableParallelism()), 1024);
    const first = whole('seed', seed ?? '1', MAX_NUMBER);
    return { first, count, cores: Math.min(threads, count), plants, trace, json };
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`);
    process.exit(2);
  }
}

function whole(name: string, text: string, most: number): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
  throw new Error(`--${name} is "${text}". Expected a whole number from 1 to ${most}.`);
}
