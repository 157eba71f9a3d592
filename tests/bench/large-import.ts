import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startStack, type Stack } from '@holdfast/cli';
import { enabledServices } from '@holdfast/contracts';
import pg from 'pg';

const SIZES = [10_000, 100_000];
const SHOPPER_PAUSE_MS = 50;

async function ask(stack: Stack, path: string, body?: string) {
  const response = await fetch(stack.url + path, {
    method: body === undefined ? 'GET' : 'POST',
    headers: { authorization: `Bearer ${stack.operatorKey}` },
    body,
  });
  if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
  return response.json();
}

/** Resolves when the catalog shows the last product to be logged. */
async function importRows(stack: Stack, rows: string[]) {
  const text = `sku,name,lot,quantity\n${rows.join('\n')}\n`;
  let sent = await ask(stack, '/v1/admin/imports?asOf=now', text);
  while (!sent.result) sent = await ask(stack, `/v1/admin/imports/${sent.id}`);
  if (sent.result.productCount !== rows.length) throw new Error('Rows were lost.');
  await ask(stack, '/v1/products?limit=1');
}

/** Adds to new carts, one after another, until the work has ended. */
async function sellDuring(stack: Stack, work: Promise<unknown>) {
  let hasEnded = false;
  const ended = work.finally(() => (hasEnded = true));
  ended.catch(() => undefined);
  const waitsMs: number[] = [];
  let failed = 0;
  while (!hasEnded) {
    const startMs = performance.now();
    const response = await fetch(`${stack.url}/v1/cart/items`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ productId: 'hot', quantity: 1 }),
    });
    await response.arrayBuffer();
    if (!response.ok) failed += 1;
    waitsMs.push(Math.round(performance.now() - startMs));
    await sleep(SHOPPER_PAUSE_MS);
  }
  await ended;
  waitsMs.sort((one, other) => one - other);
  const [median, slowest] = [waitsMs[waitsMs.length >> 1], waitsMs.at(-1)];
  return `${waitsMs.length} adds, ${failed} failed, median ${median} ms, slowest ${slowest} ms`;
}

/** In all logs, apart from those of the shopper's product. */
async function eventCount({ databaseUrl }: Stack) {
  let count = 0;
  for (const service of enabledServices({})) {
    const name = `/holdfast_${service.replaceAll('-', '_')}`;
    const client = new pg.Client(new URL(name, databaseUrl!).href);
    await client.connect();
    const sql = `SELECT count(*)::int AS count FROM events WHERE payload::text NOT LIKE '%"hot"%'`;
    count += (await client.query(sql)).rows[0].count;
    await client.end();
  }
  return count;
}

/** Linux keeps each process's peak. */
function peakMemory() {
  const children = execFileSync('ps', ['-ww', '-o', 'pid=,args=', '--ppid', `${process.pid}`]);
  return [...children.toString().matchAll(/^ *(\d+) .* serve ([\w-]+)$/gm)]
    .map(([, pid, role]) => {
      const [, kibibytes] = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))!;
      return `${role} ${Math.round(Number(kibibytes) / 1024)}`;
    })
    .join(', ');
}

async function measure(size: number, signal: AbortSignal) {
  const dataDir = await mkdtemp(join(tmpdir(), 'holdfast-bench-'));
  let stack: Stack | undefined;
  try {
    stack = await startStack({
      dataDir,
      signal,
      output: (line) => console.error(line),
      settings: {
        holds: { ttl: '1d', maxAge: '1d' },
        api: { rateLimit: false },
        warehouses: [{ id: 'main', adapter: 'file' }],
      },
    });
    signal.addEventListener('abort', () => void stack?.stop());
    await importRows(stack, ['hot,Hot,L1,1000000']);
    console.log(`${size} rows\n  peak MiB before: ${peakMemory()}`);
    const rows = Array.from({ length: size }, (_, n) => `SKU-${n},Product ${n},L1,${1 + (n % 90)}`);
    for (const label of ['first import', 'unchanged repeat']) {
      const [before, startMs] = [await eventCount(stack), performance.now()];
      const selling = await sellDuring(stack, importRows(stack, rows));
      const seconds = ((performance.now() - startMs) / 1000).toFixed(1);
      const events = (await eventCount(stack)) - before;
      console.log(`  ${label}: ${seconds} s, ${events} events; meanwhile ${selling}`);
    }
    console.log(`  peak MiB after: ${peakMemory()}`);
  } finally {
    await stack?.stop();
    await rm(dataDir, { recursive: true, force: true, maxRetries: 3 });
  }
}

const interruption = new AbortController();
for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => interruption.abort());
for (const size of SIZES) await measure(size, interruption.signal);
