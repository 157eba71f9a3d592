import { setTimeout as sleep } from 'node:timers/promises';
import type { WarehouseSyncStatus } from '@holdfast/contracts';
import type { Endpoints } from '../configuration/data-folder.ts';
import { askGateway } from '../gateway-client.ts';
import { listWarehouses } from '../operations/list-warehouses.ts';

const PULL_PATIENCE_MS = 20_000;

/**
 * Waits a while for each warehouse's first snapshot, and resolves to a warning for each that has
 * none. A warehouse that is down must not keep the shop from starting.
 */
export async function awaitFirstPull(endpoints: Endpoints, signal: AbortSignal): Promise<string[]> {
  const giveUpAtMs = Date.now() + PULL_PATIENCE_MS;
  for (;;) {
    const warehouses = await listWarehouses(endpoints);
    const lacking = warehouses.filter(({ snapshotAt }) => snapshotAt === null);
    if (lacking.every(({ error }) => error !== null) || Date.now() > giveUpAtMs) {
      // The gateway has now seen the pull, so it answers these only from services that have too.
      await askGateway(endpoints, '/v1/products?limit=1');
      return lacking.map(warningFor);
    }
    await sleep(100, undefined, { signal });
  }
}

function warningFor({ warehouseId, error }: WarehouseSyncStatus): string {
  const reason = error ?? 'its first pull is still under way';
  return `Warehouse "${warehouseId}" has nothing on sale yet: ${reason}`;
}
