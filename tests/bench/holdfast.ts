import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startStack, type Stack } from '@holdfast/cli';
import type { ServiceHealth } from '@holdfast/contracts';
import { startSimulatedWarehouse } from '@holdfast/simulators';
import { isDiscounted } from './campaigns.ts';
import { openingStock, requireStock, type Stock } from './catalog.ts';
import type { Contender } from './contender.ts';
import {
  OPTIONS,
  priceAndPromote,
  sellOutOne,
  settingsFor,
  WAREHOUSE,
  type Send,
} from './shop-setup.ts';
import { waitUntil } from './wait-until.ts';

export interface Holdfast extends Required<Contender> {
  databaseUrl: string;
  operator: Send;
  services(): Promise<ServiceHealth[]>;
}

/** The stack of `npm start`, in a folder of its own that is removed afterwards. */
export async function startHoldfast(signal: AbortSignal, isStockOnly = false): Promise<Holdfast> {
  const warehouse = await startSimulatedWarehouse(WAREHOUSE);
  const dataDir = await mkdtemp(join(tmpdir(), 'holdfast-bench-'));
  let stack: Stack | undefined;
  const stop = async () => {
    await stack?.stop();
    await warehouse.stop();
    await rm(dataDir, { recursive: true, force: true, maxRetries: 3 });
  };
  try {
    const settings = { ...settingsFor(warehouse.url), ...(isStockOnly ? {} : OPTIONS) };
    stack = await startStack({ dataDir, signal, settings, output: (line) => console.error(line) });
    const isPricedRight = isStockOnly ? (bill) => bill.grandTotal === 0 : isDiscounted;
    const holdfast = { ...asContender(stack, signal), isPricedRight, stop };
    await holdfast.catchUp();
    if (!isStockOnly) await priceAndPromote(holdfast.operator);
    await sellOutOne(sender(stack.url));
    requireStock(holdfast.name, await holdfast.stock(), openingStock());
    return holdfast;
  } catch (error) {
    await stop();
    throw error;
  }
}

function asContender({ url, databaseUrl, operatorKey }: Stack, signal: AbortSignal) {
  const operator = sender(url, { authorization: `Bearer ${operatorKey}` });
  const services = async (): Promise<ServiceHealth[]> =>
    (await operator('GET', '/v1/admin/status')).services;
  const hasCaughtUp = async () => (await services()).every(isAtRest);
  return {
    name: 'Holdfast',
    url,
    databaseUrl: databaseUrl!,
    operator,
    services,
    stock: () => readStock(operator),
    catchUp: () => waitUntil('empty outboxes and followers with no lag', hasCaughtUp, signal),
    async eventCount() {
      let count = 0;
      for (const { name, position, error } of await services()) {
        if (position === null) throw new Error(`Cannot count the events of ${name}: ${error}`);
        count += position;
      }
      return count;
    },
  };
}

/** An outbox is empty once the broker has confirmed every public event. */
function isAtRest({ name, error, outboxDepth, followers }: ServiceHealth): boolean {
  const stopped = followers.find((follower) => follower.error !== null);
  if (stopped) throw new Error(`${name} has stopped following ${stopped.source}: ${stopped.error}`);
  return error === null && outboxDepth === 0 && followers.every(({ lag }) => lag === 0);
}

async function readStock(operator: Send): Promise<Stock> {
  const stock: Stock = new Map();
  const query = new URLSearchParams({ limit: '200' });
  for (;;) {
    const { data, nextCursor } = await operator('GET', `/v1/admin/stock?${query}`);
    for (const { productId, available, held, committed } of data) {
      stock.set(productId, { available, held, sold: committed });
    }
    if (!nextCursor) return stock;
    query.set('cursor', nextCursor);
  }
}

function sender(url: string, headers: Record<string, string> = {}): Send {
  return async (method, path, body) => {
    const response = await fetch(url + path, {
      method,
      headers: { ...headers, 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${method} ${path}: ${await response.text()}`);
    return response.json();
  };
}
