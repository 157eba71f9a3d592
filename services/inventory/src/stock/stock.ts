import {
  WHOLE_WAREHOUSE,
  type Payload,
  type Pick,
  type ProductIdentity,
  type SnapshotTime,
} from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';
import { isSameBatch, unitsIn, type BatchName } from './picks.ts';

export interface Batch extends BatchName {
  /** The warehouse's own id for the product. */
  itemId: string;
  expiresAtMs: number | null;
  counted: number;
  /** When that count was logged. Later snapshots of its scope found the same. */
  time: SnapshotTime | null;
  scope: string | null;
  held: number;
  committed: number;
}

/** Holds and orders are only totals here, so a product costs the same however many it has. */
export interface ProductStock {
  product: ProductIdentity;
  batches: Batch[];
  /** Units ever ordered. */
  sold: number;
  /** What subscribers were last told is available. */
  announced: number | null;
  nextExpiryMs: number | null;
}

export const stock = defineTable<ProductStock>({
  name: 'stock',
  key: ['productId'],
  opens: {
    PRODUCT_REPORTED: (product) => ({
      product,
      batches: [],
      sold: 0,
      announced: null,
      nextExpiryMs: null,
    }),
  },
  evolve: {
    PRODUCT_REPORTED: (state, product) => ({ ...state, product }),
    STOCK_COUNTED: counted,
    STOCK_HELD: (state, { picks }) => shifted(state, 'held', picks, 1),
    STOCK_RELEASED: (state, { picks }) => shifted(state, 'held', picks, -1),
    STOCK_COMMITTED: (state, { picks }) => ({
      ...shifted(state, 'committed', picks, 1),
      sold: state.sold + unitsIn(picks),
    }),
    STOCK_UNCOMMITTED: (state, { picks }) => shifted(state, 'committed', picks, -1),
    NEXT_EXPIRY_SET: (state, { atMs }) => ({ ...state, nextExpiryMs: atMs }),
    AVAILABILITY_CHANGED: (state, { available }) => ({ ...state, announced: available }),
  },
  columns: {
    category_in_stock: ({ product, announced }) => (announced ? product.category : null),
    sold: ({ sold }) => sold,
  },
  dueAtMs: ({ nextExpiryMs }) => nextExpiryMs,
});

function counted(state: ProductStock, count: Payload<'STOCK_COUNTED'>): ProductStock {
  const { warehouseId, itemId } = count;
  const recounted = count.batches.map(({ batchId, quantity, expiresAtMs, time, scope }): Batch => {
    const before = state.batches.find((batch) => isSameBatch(batch, { warehouseId, batchId }));
    const { held = 0, committed = 0 } = before ?? {};
    const facts = { expiresAtMs, counted: quantity, time, scope };
    return { warehouseId, batchId, itemId, ...facts, held, committed };
  });
  const others = state.batches
    .filter((batch) => !isSpent(batch) && !recounted.some((each) => isSameBatch(each, batch)))
    .map((batch) => (batch.warehouseId === warehouseId ? { ...batch, itemId } : batch));
  return { ...state, batches: [...others, ...recounted].sort(earliestExpiringFirst) };
}

/** Such a batch says nothing that its absence does not. */
function isSpent({ counted, held, committed, scope }: Batch): boolean {
  return counted + held + committed === 0 && scope === WHOLE_WAREHOUSE;
}

function earliestExpiringFirst(one: Batch, other: Batch): number {
  return (
    compare(one.expiresAtMs ?? Infinity, other.expiresAtMs ?? Infinity) ||
    compare(one.warehouseId, other.warehouseId) ||
    compare(one.batchId ?? '', other.batchId ?? '')
  );
}

function compare<Value extends string | number>(one: Value, other: Value): number {
  return Number(one > other) - Number(one < other);
}

function shifted(
  state: ProductStock,
  total: 'held' | 'committed',
  picks: Pick[],
  sign: 1 | -1,
): ProductStock {
  const batches = [...state.batches];
  for (const pick of picks) {
    const index = batches.findIndex((batch) => isSameBatch(batch, pick));
    const batch = batches[index];
    const units = (batch?.[total] ?? NaN) + sign * pick.quantity;
    if (!batch || units < 0) {
      const what = `${state.product.productId} in ${JSON.stringify(pick)}`;
      throw new Error(`The ${total} total of ${what} cannot become ${units}.`);
    }
    batches[index] = { ...batch, [total]: units };
  }
  return { ...state, batches };
}
