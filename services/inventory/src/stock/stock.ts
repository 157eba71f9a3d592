import {
  searchable,
  SELLERS,
  unitsIn,
  type Payload,
  type Pick,
  type ProductIdentity,
} from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';
import { earliestExpiringFirst, isSpent, uncounted, type Batch, type Tallies } from './batch.ts';
import { isSameBatch } from './picks.ts';

/** Holds and orders are only totals here, so a product costs the same however many it has. */
export interface ProductStock {
  product: ProductIdentity;
  batches: Batch[];
  /** An operator's, in place of each warehouse's. */
  stakePercentage: number | null;
  /** Units ever ordered. */
  sold: number;
  /** What subscribers were last told is available. */
  announced: number | null;
  nextExpiryMs: number | null;
  /** Only for a seller's. `units` is below 0 while the seller has more to ship than they say they have. */
  listing?: { onSale: boolean; units: number };
}

export const stock = defineTable<ProductStock>({
  name: 'stock',
  key: ['productId'],
  opens: {
    PRODUCT_REPORTED: unstocked,
    LISTING_STOCKED: ({ productId, name }) => ({
      ...unstocked({ productId, sku: productId, name, category: null }),
      batches: [
        { ...uncounted({ warehouseId: SELLERS, batchId: null }, productId, null), scope: null },
      ],
    }),
  },
  evolve: {
    PRODUCT_REPORTED: (state, product) => ({ ...state, product }),
    STOCK_COUNTED: counted,
    LISTING_STOCKED: (state, { name, quantityDelta, onSale }) =>
      restocked({ ...state, product: { ...state.product, name } }, quantityDelta, onSale),
    STOCK_HELD: (state, { picks }) => shifted(state, 'held', picks, 1),
    STOCK_RELEASED: (state, { picks }) => shifted(state, 'held', picks, -1),
    STOCK_COMMITTED: (state, { picks }) => ({
      ...shifted(state, 'committed', picks, 1),
      sold: state.sold + unitsIn(picks),
    }),
    STOCK_UNCOMMITTED(state, { picks, reason }) {
      const freed = shifted(state, 'committed', picks, -1);
      if (reason !== 'shipped') return freed;
      return restocked(freed, -unitsIn(picks), state.listing?.onSale ?? false);
    },
    NOTICE_COUNTED: (state, notice) => noticed(withBatchOf(state, notice), notice, 1),
    NOTICE_INCLUDED: (state, notice) => noticed(state, notice, -1),
    STOCK_MOVED(state, move) {
      const taken = move.from === 'sellable' ? state : shifted(state, move.from, [move], -1);
      return move.to === 'sellable' ? taken : shifted(taken, move.to, [move], 1);
    },
    WRITE_OFF_INCLUDED: (state, writeOff) => shifted(state, 'writtenOff', [writeOff], -1),
    STAKE_OVERRIDDEN: (state, { stakePercentage }) => ({ ...state, stakePercentage }),
    NEXT_EXPIRY_SET: (state, { atMs }) => ({ ...state, nextExpiryMs: atMs }),
    AVAILABILITY_CHANGED: (state, { available }) => ({ ...state, announced: available }),
  },
  columns: {
    category_in_stock: ({ product, announced }) => (announced ? product.category : null),
    sold: ({ sold }) => sold,
    search_text: ({ product: { productId, sku, name } }) =>
      searchable(`${productId}\n${sku}\n${name}`),
    is_listing: ({ listing }) => listing !== undefined,
    sold_out: ({ announced }) => !announced,
  },
  dueAtMs: ({ nextExpiryMs }) => nextExpiryMs,
});

function unstocked(product: ProductIdentity): ProductStock {
  return {
    product,
    batches: [],
    stakePercentage: null,
    sold: 0,
    announced: null,
    nextExpiryMs: null,
  };
}

function restocked(state: ProductStock, quantityDelta: number, onSale: boolean): ProductStock {
  const units = (state.listing?.units ?? 0) + quantityDelta;
  const batches = state.batches.map((batch) => ({ ...batch, counted: Math.max(0, units) }));
  return { ...state, batches, listing: { onSale, units } };
}

function counted(state: ProductStock, count: Payload<'STOCK_COUNTED'>): ProductStock {
  const { warehouseId, itemId } = count;
  const recounted = count.batches.map(({ batchId, quantity, ...facts }): Batch => {
    const name = { warehouseId, batchId };
    const before = state.batches.find((batch) => isSameBatch(batch, name));
    return { ...(before ?? uncounted(name, itemId, null)), ...facts, itemId, counted: quantity };
  });
  const others = state.batches
    .filter((batch) => !isSpent(batch) && !recounted.some((each) => isSameBatch(each, batch)))
    .map((batch) => (batch.warehouseId === warehouseId ? { ...batch, itemId } : batch));
  return { ...state, batches: [...others, ...recounted].sort(earliestExpiringFirst) };
}

function withBatchOf(state: ProductStock, notice: Payload<'NOTICE_COUNTED'>): ProductStock {
  if (state.batches.some((batch) => isSameBatch(batch, notice))) return state;
  const batches = [...state.batches, uncounted(notice, notice.itemId, notice.expiresAtMs)];
  return { ...state, batches: batches.sort(earliestExpiringFirst) };
}

function noticed(
  state: ProductStock,
  notice: Payload<'NOTICE_INCLUDED'>,
  sign: 1 | -1,
): ProductStock {
  const summed = shifted(state, 'noticed', [{ ...notice, quantity: notice.quantityDelta }], sign);
  return shifted(summed, 'notices', [{ ...notice, quantity: 1 }], sign);
}

function shifted(
  state: ProductStock,
  tally: keyof Tallies,
  picks: Pick[],
  sign: 1 | -1,
): ProductStock {
  const batches = [...state.batches];
  for (const pick of picks) {
    const index = batches.findIndex((batch) => isSameBatch(batch, pick));
    const batch = batches[index];
    const units = (batch?.[tally] ?? NaN) + sign * pick.quantity;
    if (!batch || (units < 0 && tally !== 'noticed')) {
      const where = JSON.stringify([state.product.productId, pick.warehouseId, pick.batchId]);
      throw new Error(`The ${tally} total of the batch ${where} cannot become ${units}.`);
    }
    batches[index] = { ...batch, [tally]: units };
  }
  return { ...state, batches };
}
