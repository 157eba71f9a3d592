import type { WarehouseTerms } from '@holdfast/contracts';
import { defineTable, rowId } from '@holdfast/runtime/rules';

export interface Warehouse extends WarehouseTerms {
  /** The time of its latest snapshot, on our clock. */
  countedAtMs: number | null;
  stale: boolean;
}

export interface Warehouses {
  all: Warehouse[];
  /** The log position of the last change that may move every product's availability. */
  termsPosition: number;
  reviewedPosition: number;
}

export const THE_WAREHOUSES = rowId();

export const warehouses = defineTable<Warehouses>({
  name: 'warehouses',
  opens: { WAREHOUSE_TERMS_SET: () => ({ all: [], termsPosition: 0, reviewedPosition: 0 }) },
  evolve: {
    WAREHOUSE_TERMS_SET: (state, payload, { position }) => ({
      ...state,
      termsPosition: position,
      all: payload.warehouses.map((terms) => {
        const before = state.all.find(({ warehouseId }) => warehouseId === terms.warehouseId);
        return { ...terms, countedAtMs: before?.countedAtMs ?? null, stale: false };
      }),
    }),
    WAREHOUSE_WENT_STALE: (state, { warehouseId }, { position }) =>
      changed({ ...state, termsPosition: position }, warehouseId, { stale: true }),
    SNAPSHOT_APPLIED(state, { warehouseId, time }, { position }) {
      const wasStale = state.all.some((each) => each.warehouseId === warehouseId && each.stale);
      const termsPosition = wasStale ? position : state.termsPosition;
      // An import may be of an older count than the last.
      const before = state.all.find((each) => each.warehouseId === warehouseId)?.countedAtMs;
      const change = { countedAtMs: Math.max(time.earliestMs, before ?? 0), stale: false };
      return changed({ ...state, termsPosition }, warehouseId, change);
    },
    ALL_STOCK_REVIEWED: (state, { termsPosition }) => ({
      ...state,
      reviewedPosition: termsPosition,
    }),
  },
  dueAtMs({ all }) {
    const nextMs = Math.min(...all.filter(({ stale }) => !stale).map(staleAtMs));
    return Number.isFinite(nextMs) ? nextMs : null;
  },
});

export function isSelling(warehouse: Warehouse, nowMs: number): boolean {
  return nowMs < staleAtMs(warehouse);
}

function staleAtMs({ countedAtMs, maxSnapshotAgeMs }: Warehouse): number {
  return (countedAtMs ?? Infinity) + (maxSnapshotAgeMs ?? Infinity);
}

function changed(state: Warehouses, warehouseId: string, change: Partial<Warehouse>): Warehouses {
  const all = state.all.map((each) =>
    each.warehouseId === warehouseId ? { ...each, ...change } : each,
  );
  return { ...state, all };
}
