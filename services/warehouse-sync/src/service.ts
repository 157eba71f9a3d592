import type { Settings } from '@holdfast/contracts';
import type { Service } from '@holdfast/runtime/rules';
import { createAdapter, paceTerms } from '@holdfast/warehouses';
import { counts, products, skus } from './counts/counts.ts';
import { listCounts } from './counts/list-counts.ts';
import { ImportDesk } from './imports/import-desk.io.ts';
import { importedScopes } from './imports/imported-scopes.ts';
import { watchFolder } from './imports/watch-folder.io.ts';
import { items, notices, recordNotice } from './notices/record-notice.ts';
import { chooseWarehouse } from './schedule/choose-warehouse.ts';
import { feeds } from './schedule/feeds.ts';
import { listWarehouses, requestSync, syncInventory } from './schedule/sync-requests.ts';
import { Turns } from './schedule/turns.ts';
import { keepPulling } from './snapshots/pull.io.ts';

/** Pulls each warehouse's snapshots or imports its files, and logs what has changed. */
export function createService(settings: Settings, adapterFor = createAdapter): Service {
  const { warehouses } = settings;
  const turns = new Turns();
  const desk = new ImportDesk(settings, turns);
  const configured = warehouses.map(({ id }) => id);
  const listed = warehouses.map((each) => ({ ...each, share: paceTerms(each, 'pulls') }));
  return {
    name: 'warehouse-sync',
    tables: [feeds, counts, products, skus, importedScopes, notices, items],
    commands: { SYNC_INVENTORY: syncInventory(configured), RECORD_NOTICE: recordNotice },
    unhurried: true,
    reactions: { ORDER_SHORTED: requestSync },
    queries: {
      LIST_WAREHOUSES: (reader) => listWarehouses(reader, listed),
      LIST_COUNTS: (reader, input) =>
        listCounts(reader, chooseWarehouse(warehouses, input.warehouseId).id, input),
      ...desk.queries,
    },
    workers: [
      desk.worker,
      ...warehouses.map((warehouse) =>
        warehouse.adapter === 'file'
          ? watchFolder(warehouse, turns)
          : keepPulling(warehouse, turns, adapterFor),
      ),
    ],
  };
}
