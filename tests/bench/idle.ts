import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { projectPath } from '../../packages/cli/src/installation.ts';
import { ownProcesses, startCpuClock, sumByRole } from './processes.ts';

/** V8 collects the garbage of a start about ten seconds after it. */
const SETTLE_MS = 30_000;
const WATCH_MS = 60_000;
const MAX_PERCENT_OF_CORE = 5;
const MAX_SECOND_START_S = 15;

if (process.platform !== 'linux') throw new Error('This benchmark reads /proc, so needs Linux.');
const folder = fs.mkdtempSync(join(tmpdir(), 'holdfast-bench-'));
const interrupted = new AbortController();
for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => interrupted.abort());

/** Runs `npm start`, with no settings and on private servers, for as long as `visit` takes. */
async function withStack<Result>(visit: () => Promise<Result>) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^HOLDFAST_|^OTEL_|DATABASE_URL$|^AMQP_URL$/.test(name),
  );
  const settings = join(folder, 'holdfast.json');
  fs.writeFileSync(settings, '{}');
  const startedAtMs = performance.now();
  const npm = spawn('npm', ['start'], {
    cwd: projectPath(),
    env: {
      ...Object.fromEntries(inherited),
      HOLDFAST_CONFIG: settings,
      HOLDFAST_DATA_DIR: join(folder, 'data'),
      HOLDFAST_PORT: '0',
      HOLDFAST_LOG_LEVEL: 'warn',
    },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(npm, 'exit');
  try {
    for await (const line of createInterface({ input: npm.stdout, signal: interrupted.signal })) {
      if (!line.startsWith('Holdfast is ready')) continue;
      const readyS = (performance.now() - startedAtMs) / 1000;
      return { readyS, result: await visit() };
    }
    throw new Error('"npm start" did not become ready.');
  } finally {
    npm.kill();
    await ended;
  }
}

/** Shared pages are divided among the processes that share them, so that sizes can be added. */
function memoryMiBOf(pid: number): number {
  try {
    const summary = fs.readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8');
    return Number(/^Pss:\s+(\d+)/m.exec(summary)[1]) / 1024;
  } catch (error) {
    // A process that has just ended takes none.
    if (error.code === 'ENOENT' || error.code === 'ESRCH') return 0;
    throw error;
  }
}

async function watchIdle() {
  await sleep(SETTLE_MS, undefined, { signal: interrupted.signal });
  const cpuUsed = startCpuClock();
  await sleep(WATCH_MS, undefined, { signal: interrupted.signal });
  const cpuUs = cpuUsed();
  const stack = ownProcesses().filter(({ pid }) => pid !== process.pid);
  if (!stack.some(({ isService }) => isService)) throw new Error('"npm start" ended unasked.');
  const memory = sumByRole(stack.map(({ pid, role }) => [role, memoryMiBOf(pid)]));
  return [...memory].map(([part, memoryMiB]) => ({
    part,
    percent: (100 * (cpuUs.get(part) ?? 0)) / (WATCH_MS * 1000),
    memoryMiB,
  }));
}

try {
  const first = await withStack(() => Promise.resolve());
  const { readyS, result: parts } = await withStack(watchIdle);
  const sum = (key: 'percent' | 'memoryMiB') => parts.reduce((total, each) => total + each[key], 0);
  const total = { part: 'Total', percent: sum('percent'), memoryMiB: sum('memoryMiB') };
  const rows = [...parts, total].map(({ part, percent, memoryMiB }) => [
    part,
    { '% of a core': Number(percent.toFixed(2)), MiB: Math.round(memoryMiB) },
  ]);
  console.table(Object.fromEntries(rows));
  console.log(`Ready in ${first.readyS.toFixed(1)} s at first, then in ${readyS.toFixed(1)} s.`);
  if (total.percent >= MAX_PERCENT_OF_CORE || readyS >= MAX_SECOND_START_S) {
    console.error(
      `Expected under ${MAX_PERCENT_OF_CORE}% of a core, ` +
        `and a second start in under ${MAX_SECOND_START_S} s.`,
    );
    process.exitCode = 1;
  }
} finally {
  fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
