import type { Pick } from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';
import { summed, without } from '../stock/picks.ts';

/** What one order still has committed of one product. There is no row for nothing. */
export interface CommittedLine {
  productId: string;
  orderId: string;
  sequence: number;
  picks: Pick[];
}

export const committedLines = defineTable<CommittedLine>({
  name: 'committed_lines',
  key: ['productId', 'orderId'],
  opens: {
    STOCK_COMMITTED: ({ productId, orderId }, { position }) => ({
      productId,
      orderId,
      sequence: position,
      picks: [],
    }),
  },
  evolve: {
    STOCK_COMMITTED: (line, { picks }) => ({ ...line, picks: summed([...line.picks, ...picks]) }),
    STOCK_UNCOMMITTED(line, uncommitted) {
      const picks = without(line.picks, uncommitted.picks);
      return picks.length > 0 ? { ...line, picks } : undefined;
    },
  },
  columns: { product_id: ({ productId }) => productId, sequence: ({ sequence }) => sequence },
});
