import { SELLERS, type Payload, type SaleView } from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';

export type Sale = Payload<'SALE_OPENED'> & {
  status: SaleView['status'];
  sequence: number;
  shippedAtMs: number | null;
};

export const sales = defineTable<Sale>({
  name: 'sales',
  key: ['submissionId'],
  opens: {
    SALE_OPENED: (sale, { position }) => ({
      ...sale,
      status: 'submitted',
      sequence: position,
      shippedAtMs: null,
    }),
  },
  evolve: {
    ORDER_SHIPPED: (sale, _, { timestamp }) => ({
      ...sale,
      status: 'shipped',
      shippedAtMs: timestamp,
    }),
    SUBMISSION_CANCELLED: (sale) => ({ ...sale, status: 'cancelled' }),
  },
  skips: ({ payload }) => 'warehouseId' in payload && payload.warehouseId !== SELLERS,
  columns: {
    seller: ({ seller }) => seller,
    status: ({ status }) => status,
    sequence: ({ sequence }) => sequence,
  },
});
