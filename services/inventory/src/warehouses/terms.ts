import {
  event,
  type Payload,
  type WarehouseSettings,
  type WarehouseTerms,
} from '@holdfast/contracts';
import type { Draft } from '@holdfast/runtime/rules';
import { stock } from '../stock/stock.ts';
import { isSelling, THE_WAREHOUSES, warehouses, type Warehouses } from './warehouses.ts';

/** The terms go into the log, so that it explains every number without the configuration. */
export function adoptTerms(draft: Draft, settings: readonly WarehouseSettings[]): void {
  const wanted = settings.map(termsOf);
  const inForce = draft
    .get(warehouses, THE_WAREHOUSES)
    ?.all.map(({ countedAtMs, stale, ...terms }) => terms);
  if (JSON.stringify(inForce) === JSON.stringify(wanted)) return;
  draft.record(event('WAREHOUSE_TERMS_SET', { warehouses: wanted }));
}

export function markStale(draft: Draft, { all }: Warehouses): void {
  for (const warehouse of all) {
    if (warehouse.stale || isSelling(warehouse, draft.nowMs)) continue;
    draft.record(event('WAREHOUSE_WENT_STALE', { warehouseId: warehouse.warehouseId }));
  }
}

export function overrideStake(draft: Draft, stake: Payload<'PRODUCT_STAKE_SET'>): void {
  if (draft.get(stock, stake.productId)?.listing) return;
  draft.record(event('STAKE_OVERRIDDEN', stake));
}

function termsOf(settings: WarehouseSettings): WarehouseTerms {
  return {
    warehouseId: settings.id,
    stakePercentage: settings.stakePercentage,
    minShelfLifeMs: settings.minShelfLife,
    maxSnapshotAgeMs: settings.maxSnapshotAge ?? null,
  };
}
