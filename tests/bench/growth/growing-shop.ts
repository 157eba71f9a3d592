import { mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { startStack, type Stack } from '@holdfast/cli';
import type { ShopStatus, WrittenSettings } from '@holdfast/contracts';
import { startSimulatedWarehouse, type SimulatedWarehouse } from '@holdfast/simulators';
import { services } from './processes.ts';

const POLL_MS = 50;
const PATIENCE_MS = 15 * 60_000;
const HOLD_MS = 3600e3;
const UNITS = 10_000_000;

export const productId = (index: number) => `product-${index}`;

export function stockOf(productCount: number) {
  return Array.from({ length: productCount }, (_, index) => ({
    id: productId(index),
    batchId: 'B-1',
    quantity: UNITS,
  }));
}

/** Each service's highest resident size in any shop so far, in MB. */
export const peaks = new Map<string, number>();

/** The stack of `npm start` in a folder of its own, with a clock that can be moved on. */
export class GrowingShop {
  stack: Stack;
  warehouse: SimulatedWarehouse;
  #dataDir: string;
  #clockOffsetMs = 0;

  constructor(
    readonly signal: AbortSignal,
    private readonly settings: WrittenSettings = {},
  ) {}

  async run(productCount: number, use: (shop: GrowingShop) => Promise<void>) {
    this.#dataDir = await mkdtemp(join(tmpdir(), 'holdfast-bench-'));
    const { NODE_OPTIONS: options = '' } = process.env;
    try {
      await this.#setClock();
      const clock = new URL('growth/moved-clock.mjs', pathToFileURL(process.argv[1]));
      process.env.NODE_OPTIONS = `${options} --import=${clock.href}`;
      await this.#start(productCount);
      await use(this);
      this.notePeaks();
    } finally {
      process.env.NODE_OPTIONS = options;
      await this.stack?.stop();
      await this.warehouse?.stop();
      await rm(this.#dataDir, { recursive: true, force: true, maxRetries: 3 });
    }
  }

  /** As the operator. */
  async ask(path: string, method = 'GET', body?: object) {
    const response = await fetch(this.stack.url + path, {
      method,
      headers: {
        authorization: `Bearer ${this.stack.operatorKey}`,
        ...(body && { 'content-type': 'application/json' }),
      },
      body: body && JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
    return response.json();
  }

  status(): Promise<ShopStatus> {
    return this.ask('/v1/admin/status');
  }

  /** In all logs. */
  async eventCount() {
    return (await this.status()).services.reduce((sum, { position }) => sum + position!, 0);
  }

  async until(what: string, check: () => Promise<unknown>, pollMs = POLL_MS) {
    const giveUpAtMs = performance.now() + PATIENCE_MS;
    while (!(await check())) {
      if (performance.now() > giveUpAtMs) throw new Error(`Gave up waiting for ${what}.`);
      await sleep(pollMs, undefined, { signal: this.signal });
    }
  }

  /** Until every service has applied every log that it follows. */
  caughtUp() {
    return this.until('the followers', async () => {
      const { ready, services: all } = await this.status();
      return ready && all.every(({ followers }) => followers.every(({ lag }) => lag === 0));
    });
  }

  /** Until a pull has ended, and the other services have it all. */
  async sync() {
    await this.ask('/v1/admin/sync', 'POST');
    const hasEnded = async () => {
      const [{ pullPending, error }] = (await this.ask('/v1/admin/warehouses')).data;
      if (error) throw new Error(`The pull failed: ${error}`);
      return !pullPending;
    };
    await this.until('the pull', hasEnded, 4 * POLL_MS);
    await this.caughtUp();
  }

  /** Resolves when every process has seen the new time. */
  async moveClockPastHolds() {
    this.#clockOffsetMs += 2 * HOLD_MS;
    await this.#setClock();
    await sleep(500);
  }

  notePeaks() {
    for (const { role, peakMb } of services()) {
      peaks.set(role, Math.max(peakMb, peaks.get(role) ?? 0));
    }
  }

  async #setClock() {
    const file = (process.env.CLOCK_OFFSET_FILE = join(this.#dataDir, 'clock-offset'));
    await writeFile(`${file}.next`, String(this.#clockOffsetMs));
    await rename(`${file}.next`, file);
  }

  async #start(productCount: number) {
    const stock = stockOf(productCount);
    this.warehouse = await startSimulatedWarehouse({ stock, batchIntervalMs: null });
    const baseUrl = this.warehouse.url;
    this.stack = await startStack({
      dataDir: this.#dataDir,
      signal: this.signal,
      output: (line) => /restarting in|"level":(30|"info")/.test(line) || console.error(line),
      settings: {
        ...this.settings,
        holds: { ttl: `${HOLD_MS}ms`, maxAge: `${HOLD_MS}ms` },
        api: { rateLimit: false, requestTimeout: '1m' },
        warehouses: [
          { id: 'main', adapter: 'http', baseUrl, stakePercentage: 100, syncInterval: '7d' },
        ],
      },
    });
  }
}
