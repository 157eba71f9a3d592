import type { WarehouseSettings } from '@holdfast/contracts';
import type { Pacer, WorkerContext } from '@holdfast/runtime';
import {
  createFileAdapter,
  paceTerms,
  type AdapterFactory,
  type OrderAdapter,
} from '@holdfast/warehouses';
import type { DatingTerms } from './submissions/moments.ts';

/** What the calls to one warehouse and the polls of its status share. */
export interface WarehouseLink extends WorkerContext {
  settings: WarehouseSettings;
  adapter: OrderAdapter;
  pace: Pacer;
  terms: DatingTerms;
}

export function linkTo(
  settings: WarehouseSettings,
  context: WorkerContext,
  createAdapter: AdapterFactory,
): WarehouseLink {
  const { reader, signal } = context;
  const pace = context.pacer(paceTerms(settings, 'orders'));
  if (settings.adapter === 'file') {
    // An operator reports on its orders.
    const terms = { reportsStatus: true, allocationLagMs: settings.allocationLag ?? 0 };
    return { ...context, settings, adapter: createFileAdapter(settings), pace, terms };
  }
  const nowMs = (): number => reader.nowMs();
  const adapter = createAdapter(settings, { pace: (call) => pace.run(call), nowMs, signal });
  const reportsStatus = adapter.reportsSince !== undefined;
  const terms = { reportsStatus, allocationLagMs: settings.allocationLag };
  return { ...context, settings, adapter, pace, terms };
}
