import { setTimeout as sleep } from 'node:timers/promises';
import { pageOf, warehouseSyncStatus } from '@holdfast/contracts';
import type { ServiceHealth, WarehouseSyncStatus } from '@holdfast/contracts';
import { Progress } from '../progress.ts';
import { askGateway, findGateway } from '../gateway-client.ts';
import { printLines } from '../terminal.ts';
import { textTable } from '../text-table.ts';
import { listWarehouses } from './list-warehouses.ts';
import { readStatus } from './shop-status.ts';

const POLL_MS = 500;

export async function showStatus({ json }: { json?: boolean }): Promise<void> {
  const gateway = findGateway();
  const status = await readStatus(gateway);
  const canList = status.services.some(({ name, error }) => name === 'warehouse-sync' && !error);
  const warehouses = canList ? await listWarehouses(gateway) : [];
  if (json) printLines([JSON.stringify({ ...status, warehouses })]);
  else printLines([...describeServices(status.services), '', ...describeWarehouses(warehouses)]);
  if (!status.ready) throw new Error(`The shop at ${gateway.url} is not ready.`);
}

export async function sync(options: { warehouse?: string; json?: boolean }): Promise<void> {
  const { warehouse: warehouseId, json } = options;
  const gateway = findGateway();
  const answer = pageOf(warehouseSyncStatus).pick({ data: true });
  const request = { method: 'POST', body: { warehouseId }, answer } as const;
  let { data } = await askGateway(gateway, '/v1/admin/sync', request);
  const progress = new Progress(process.stderr);
  while (data.some(({ pullPending }) => pullPending)) {
    progress.show('Waiting for the warehouse, or for its rate limit');
    await sleep(POLL_MS);
    const all = await listWarehouses(gateway);
    data = all.filter((each) => (warehouseId ?? each.warehouseId) === each.warehouseId);
  }
  progress.clear();
  printLines(json ? [JSON.stringify({ data })] : describeWarehouses(data));
  const failed = data.find(({ error }) => error !== null);
  if (failed) throw new Error(`The pull from ${failed.warehouseId} failed.`);
}

function describeServices(services: ServiceHealth[]): string[] {
  const rows = services.map(
    ({ name, error, position, outboxDepth, parkedCount, followers, job }) => {
      const hasStopped = followers.some((follower) => follower.error !== null);
      const busy = job?.state === 'running' ? `up, in a ${job.kind}` : 'up';
      const state = error === null ? (hasStopped ? 'stuck' : busy) : 'down';
      const lag = position === null ? null : Math.max(0, ...followers.map((each) => each.lag ?? 0));
      return [
        name,
        state,
        ...[position, lag, outboxDepth, parkedCount].map((n) => String(n ?? '-')),
      ];
    },
  );
  const faults = services.flatMap(({ name, error, followers }) => [
    ...(error === null ? [] : [error]),
    ...followers.flatMap((each) => (each.error ? `${name}, on ${each.source}: ${each.error}` : [])),
  ]);
  const heading = ['Service', 'State', 'Events', 'Lag', 'Outbox', 'Parked'];
  return [...textTable([heading, ...rows], 2), ...faults];
}

function describeWarehouses(warehouses: WarehouseSyncStatus[]): string[] {
  if (warehouses.length === 0) return [];
  const rows = warehouses.map(({ warehouseId, stale, snapshotAt, productCount, warningCount }) => [
    warehouseId,
    stale ? 'stale' : 'fresh',
    snapshotAt ?? 'none',
    String(productCount),
    String(warningCount),
  ]);
  const notes = warehouses.flatMap(({ warehouseId, error, warnings }) =>
    [...(error === null ? [] : [error]), ...warnings].map((note) => `${warehouseId}: ${note}`),
  );
  const heading = ['Warehouse', 'State', 'Snapshot as of', 'Products', 'Warnings'];
  return [...textTable([heading, ...rows], 3), ...notes];
}
