import type { Settings } from '@holdfast/contracts';
import type { Service } from '@holdfast/runtime/rules';
import { counts, products, skus } from './counts/counts.ts';
import { items, notices, recordNotice } from './notices/record-notice.ts';
import { feeds } from './schedule/feeds.ts';
import { listWarehouses, requestSync, syncInventory } from './schedule/sync-requests.ts';
import { keepPulling } from './snapshots/pull.io.ts';

/** Pulls each warehouse's snapshots, and logs what has changed. */
export function createService({ warehouses }: Settings): Service {
  const configured = warehouses.map(({ id }) => id);
  return {
    name: 'warehouse-sync',
    tables: [feeds, counts, products, skus, notices, items],
    commands: { SYNC_INVENTORY: syncInventory(configured), RECORD_NOTICE: recordNotice },
    reactions: { ORDER_SHORTED: requestSync },
    queries: { LIST_WAREHOUSES: (reader) => listWarehouses(reader, configured) },
    workers: warehouses.map(keepPulling),
  };
}
