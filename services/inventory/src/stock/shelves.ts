import { SELLERS } from '@holdfast/contracts';
import type { Warehouse, Warehouses } from '../warehouses/warehouses.ts';
import { isSelling } from '../warehouses/warehouses.ts';
import { orderableOf, setAside, unitsInState, type Batch } from './batch.ts';
import type { ProductStock } from './stock.ts';

export interface Quantities {
  orderable: number;
  unallocatable: number;
  held: number;
  committed: number;
  available: number;
}

export interface WarehouseShare extends Quantities {
  warehouseId: string;
  stake: number;
  stakePercentage: number;
  selling: boolean;
}

export interface Shelf extends Quantities {
  batch: Batch;
  expired: number;
  sellable: number;
  /** What nobody has a claim to, whatever the stake. */
  free: number;
}

/** A product's stock at one moment. The shelves are in the order that they are sold in. */
export interface Shelves {
  available: number;
  shares: WarehouseShare[];
  shelves: Shelf[];
}

/** Percentages are decimal, so 29% of 100 must not come to 28.999…. */
const PARTS_IN_PERCENT = 1_000_000;

const SELLERS_TERMS: Warehouse = {
  warehouseId: SELLERS,
  stakePercentage: 100,
  minShelfLifeMs: 0,
  maxSnapshotAgeMs: null,
  countedAtMs: null,
  stale: false,
};

export function stakeOf(sellable: number, stakePercentage: number): number {
  const parts = BigInt(Math.round(stakePercentage * PARTS_IN_PERCENT));
  return Number((BigInt(sellable) * parts) / BigInt(100 * PARTS_IN_PERCENT));
}

export function shelvesOf(
  stock: ProductStock,
  { all }: { all: Warehouse[] },
  nowMs: number,
): Shelves {
  // A listing that is off sale has no warehouse to send it, so not even a held unit can be ordered.
  const open = stock.listing?.onSale ? [SELLERS_TERMS] : all;
  const find = (id: string): Warehouse | undefined => open.find((each) => each.warehouseId === id);
  const shelves = stock.batches.map((batch) => shelfOf(batch, find(batch.warehouseId), nowMs));
  const shares = [...new Set(stock.batches.map(({ warehouseId }) => warehouseId))].map((id) => {
    const own = shelves.filter(({ batch }) => batch.warehouseId === id);
    const share = shareOf(id, own, find(id), stock.stakePercentage, nowMs);
    for (const shelf of own) shelf.available = Math.min(shelf.free, share.available);
    return share;
  });
  return { available: total(shares, 'available'), shares, shelves };
}

/** When the clock will next take a batch off sale. */
export function nextExpiryMs(
  stock: ProductStock,
  { all }: Warehouses,
  nowMs: number,
): number | null {
  const coming = stock.batches
    .filter((batch) => batch.expiresAtMs !== null)
    .map((batch) =>
      offSaleAtMs(
        batch,
        all.find((each) => each.warehouseId === batch.warehouseId),
      ),
    )
    .filter((timeMs) => timeMs > nowMs);
  return coming.length > 0 ? Math.min(...coming) : null;
}

export function total<Name extends string>(
  all: readonly Record<Name, number>[],
  name: Name,
): number {
  return all.reduce((sum, each) => sum + each[name], 0);
}

/** No order could be sent to a warehouse that is no longer configured. */
function offSaleAtMs({ expiresAtMs }: Batch, warehouse: Warehouse | undefined): number {
  return warehouse ? (expiresAtMs ?? Infinity) - warehouse.minShelfLifeMs : -Infinity;
}

function shelfOf(batch: Batch, warehouse: Warehouse | undefined, nowMs: number): Shelf {
  const { held, committed } = batch;
  const orderable = orderableOf(batch);
  const expired = nowMs >= offSaleAtMs(batch, warehouse) ? unitsInState(batch, 'sellable') : 0;
  const unallocatable = setAside(batch) + expired;
  const sellable = Math.max(0, orderable - unallocatable);
  const free = Math.max(0, sellable - held - committed);
  const quantities = { orderable, unallocatable, held, committed, available: free };
  return { batch, ...quantities, expired, sellable, free };
}

function shareOf(
  warehouseId: string,
  shelves: Shelf[],
  warehouse: Warehouse | undefined,
  override: number | null,
  nowMs: number,
): WarehouseShare {
  const stakePercentage = override ?? warehouse?.stakePercentage ?? 0;
  const selling = warehouse !== undefined && isSelling(warehouse, nowMs);
  const stake = selling ? stakeOf(total(shelves, 'sellable'), stakePercentage) : 0;
  const [held, committed] = [total(shelves, 'held'), total(shelves, 'committed')];
  return {
    warehouseId,
    orderable: total(shelves, 'orderable'),
    unallocatable: total(shelves, 'unallocatable'),
    stake,
    held,
    committed,
    available: Math.max(0, stake - held - committed),
    stakePercentage,
    selling,
  };
}
