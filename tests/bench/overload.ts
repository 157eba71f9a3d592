import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { LIMITS } from '@holdfast/contracts';
import { reasonOf } from '@holdfast/runtime';
import pg from 'pg';
import { HOT_PRODUCT } from './catalog.ts';
import { startHoldfast } from './holdfast.ts';
import { CLIENTS, percentile } from './load.ts';
import { adder, newTally, sendAtRate, type Tally } from './open-loop.ts';

const FACTOR = 10;
const PACE_SECONDS = 10;
const LARGE_PER_SECOND = 50;

function readOptions() {
  const { values } = parseArgs({
    allowPositionals: true,
    options: {
      seconds: { type: 'string', default: '60' },
      'event-ms': { type: 'string', default: '5' },
    },
  });
  for (const [name, value] of Object.entries(values)) {
    if (/^[1-9]\d{0,2}$/.test(value)) continue;
    throw new Error(`--${name} is "${value}". Expected a whole number from 1 to 999.`);
  }
  return { seconds: Number(values.seconds), eventMs: Number(values['event-ms']) };
}

/** The ids of this process's own gateway and services, by role. */
function ownProcesses(): Record<string, number> {
  const children = execFileSync('ps', ['-ww', '-o', 'pid=,args=', '--ppid', `${process.pid}`]);
  const found = [...children.toString().matchAll(/^ *(\d+) .* serve ([\w-]+)$/gm)];
  return Object.fromEntries(found.map(([, pid, role]) => [role, Number(pid)]));
}

function residentMib(pid: number) {
  const [, kibibytes] = /VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))!;
  return Math.round(Number(kibibytes) / 1024);
}

/** Makes each event of commerce take this long to store, as a slow disk would. */
async function slowDown(databaseUrl: string, eventMs: number) {
  const client = new pg.Client(new URL('/holdfast_commerce', databaseUrl).href);
  await client.connect();
  const sql = `
    CREATE FUNCTION dawdle() RETURNS trigger LANGUAGE plpgsql
      AS 'BEGIN PERFORM pg_sleep(${eventMs / 1000}); RETURN NEW; END';
    CREATE TRIGGER dawdle BEFORE INSERT ON events FOR EACH ROW EXECUTE FUNCTION dawdle()`;
  await client.query(sql).finally(() => client.end());
}

/** Each client sends again when it has its answer, so nothing is shed. */
async function findPace(url: string, signal: AbortSignal) {
  const [add, tally, startMs] = [adder(url), newTally(), performance.now()];
  const client = async () => {
    while (performance.now() - startMs < PACE_SECONDS * 1000 && !signal.aborted) await add(tally);
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
  signal.throwIfAborted();
  return { tally, perSecond: (tally.served.length / (performance.now() - startMs)) * 1000 };
}

async function report(title: string, seconds: number, pace: number, load: () => Promise<Tally>) {
  const processes = Object.entries(ownProcesses());
  const sample = () => processes.map(([, pid]) => residentMib(pid));
  const samples = [sample()];
  const sampling = setInterval(() => samples.push(sample()), 250);
  const startMs = performance.now();
  const tally = await load().finally(() => clearInterval(sampling));
  const servedPerSecond = (tally.served.length / (performance.now() - startMs)) * 1000;

  console.log(`${title}, for ${seconds} s; load average ${loadavg()[0].toFixed(1)}`);
  for (const kind of ['served', 'shed', 'timedOut'] as const) {
    const [p50, p99] = [50, 99].map((rank) => Math.round(percentile(tally[kind], rank)));
    const waits = tally[kind].length > 0 ? `, p50 ${p50} ms, p99 ${p99} ms` : '';
    console.log(`  ${kind}: ${tally[kind].length}${waits}`);
  }
  console.log(`  wrong: ${tally.wrong.length}, unsent: ${tally.unsent}`);
  const ratio = (servedPerSecond / pace).toFixed(2);
  console.log(`  served ${Math.round(servedPerSecond)} a second, ${ratio} of the pace`);
  console.log('  resident MiB before, then the peak of each quarter:');
  processes.forEach(([role], index) => {
    const peaks = [0, 1, 2, 3].map((quarter) => {
      const part = samples.filter((_, at) => Math.floor((at * 4) / samples.length) === quarter);
      return Math.max(...part.map((each) => each[index]));
    });
    console.log(`    ${role.padEnd(17)} ${samples[0][index]}, ${peaks.join(' ')}`);
  });
  return tally;
}

async function benchmark(signal: AbortSignal) {
  const { seconds, eventMs } = readOptions();
  const { url, databaseUrl, stock, stop } = await startHoldfast(signal);
  try {
    const warmUp = await findPace(url, signal);
    await slowDown(databaseUrl, eventMs);
    const { tally, perSecond: pace } = await findPace(url, signal);
    console.log(`Adds a second: ${Math.round(warmUp.perSecond)}; slowed, ${Math.round(pace)}`);
    const rate = Math.round(pace * FACTOR);
    const flood = await report(`${rate} adds a second`, seconds, pace, () =>
      sendAtRate(adder(url), rate, seconds, signal),
    );
    const large = await report(`${LARGE_PER_SECOND} bodies of 1 MiB a second`, 20, pace, () =>
      sendAtRate(adder(url, LIMITS.jsonBytes), LARGE_PER_SECOND, 20, signal),
    );

    const tallies = [warmUp.tally, tally, flood, large];
    const [served, timedOut, wrong] = ['served', 'timedOut', 'wrong'].map((kind) =>
      tallies.flatMap((each) => each[kind]),
    );
    if (wrong.length > 0) throw new Error(`${wrong.length} wrong answers, such as: ${wrong[0]}`);
    if (flood.shed.length === 0) throw new Error('Nothing was shed.');
    const { held } = (await stock()).get(HOT_PRODUCT)!;
    const summary = `${held} units are held: ${served.length} served, ${timedOut.length} timed out.`;
    if (held < served.length || held > served.length + timedOut.length) throw new Error(summary);
    console.log(summary);
  } finally {
    await stop();
  }
}

const interruption = new AbortController();
for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => interruption.abort());
try {
  await benchmark(interruption.signal);
} catch (error) {
  console.error(`bench: ${reasonOf(error)}`);
  process.exitCode = 1;
}
