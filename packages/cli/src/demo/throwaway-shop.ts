import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { WrittenSettings } from '@holdfast/contracts';
import {
  startSimulatedWarehouse,
  type SimulatedWarehouse,
  type SimulatedWarehouseOptions,
} from '@holdfast/simulators';
import { startStack } from '../stack/start-stack.ts';
import type { Progress } from '../progress.ts';
import { ShopClient } from './shop-client.ts';

type WrittenWarehouse = NonNullable<WrittenSettings['warehouses']>[number];

export interface DemoContext {
  signal: AbortSignal;
  progress: Progress;
  log: (line: string) => unknown;
}

export interface ShopPlan {
  warehouse: SimulatedWarehouseOptions;
  /** What Holdfast is told of that warehouse. */
  terms: Pick<WrittenWarehouse, 'stakePercentage' | 'syncInterval' | 'rateLimit'>;
}

export interface Shop {
  api: ShopClient;
  warehouse: SimulatedWarehouse;
}

/** Runs `visit` on a whole stack of its own, of which nothing is left afterwards. */
export async function withThrowawayShop<Result>(
  plan: ShopPlan,
  { signal, progress, log }: DemoContext,
  visit: (shop: Shop) => Promise<Result>,
): Promise<Result> {
  signal.throwIfAborted();
  progress.show('Starting Postgres, RabbitMQ and the services');
  const cleanUps: (() => Promise<void>)[] = [];
  try {
    const dataDir = await mkdtemp(join(tmpdir(), 'holdfast-demo-'));
    cleanUps.push(() => rm(dataDir, { recursive: true, force: true, maxRetries: 3 }));

    const warehouse = await startSimulatedWarehouse(plan.warehouse);
    cleanUps.push(() => warehouse.stop());

    const settings = settingsFor(warehouse, plan);
    const stack = await startStack({ dataDir, port: 0, settings, output: log, signal });
    cleanUps.push(() => stack.stop());

    const api = new ShopClient(stack, signal);
    cleanUps.push(() => api.close());
    return await visit({ api, warehouse });
  } finally {
    progress.show('Cleaning up');
    await unwind(cleanUps);
  }
}

function settingsFor({ settings }: SimulatedWarehouse, { terms }: ShopPlan): WrittenSettings {
  return {
    // Every shopper comes from one address.
    api: { rateLimit: false },
    warehouses: [{ ...settings, ...terms }],
    webhooks: { enabled: false },
  };
}

/** Last first, and each one even if another fails. */
async function unwind(cleanUps: (() => Promise<void>)[]): Promise<void> {
  try {
    await cleanUps.pop()?.();
  } finally {
    if (cleanUps.length > 0) await unwind(cleanUps);
  }
}
