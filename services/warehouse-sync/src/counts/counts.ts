import { WHOLE_WAREHOUSE, type BatchCount, type ProductIdentity } from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';
import { bucketOf } from './buckets.ts';

/** What was last logged of one product in one warehouse. */
export interface Count extends ProductIdentity {
  warehouseId: string;
  itemId: string;
  batches: BatchCount[];
}

export const counts = defineTable<Count>({
  name: 'counts',
  key: ['warehouseId', 'productId'],
  opens: { PRODUCT_COUNTED: ({ time, ...count }) => ({ ...count, batches: [] }) },
  evolve: {
    PRODUCT_COUNTED(before, { time, ...count }) {
      const latest = new Map([...before.batches, ...count.batches].map((b) => [b.batchId, b]));
      return { ...count, batches: [...latest.values()].filter((batch) => !isGone(batch)) };
    },
  },
  columns: {
    warehouse_id: ({ warehouseId }) => warehouseId,
    product_id: ({ productId }) => productId,
    bucket: ({ sku }) => bucketOf(sku),
  },
});

export const products = defineTable<{ sku: string }>({
  name: 'products',
  key: ['productId'],
  opens: { PRODUCT_COUNTED: ({ sku }) => ({ sku }) },
});

export const skus = defineTable<{ productId: string }>({
  name: 'skus',
  key: ['sku'],
  opens: { PRODUCT_COUNTED: ({ productId }) => ({ productId }) },
});

/** Each complete snapshot counts 0 of what it leaves out, so such a batch need not be kept. */
export function isGone({ quantity, scope }: BatchCount): boolean {
  return quantity === 0 && scope === WHOLE_WAREHOUSE;
}
