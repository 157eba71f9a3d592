import type { Departure } from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';

/** A product's committed units that wait only for a snapshot. There is no row for none. */
export interface Departures {
  productId: string;
  awaited: Departure[];
}

export const departures = defineTable<Departures>({
  name: 'departures',
  key: ['productId'],
  opens: { DEPARTURE_DATED: ({ productId }) => ({ productId, awaited: [] }) },
  evolve: {
    DEPARTURE_DATED: (state, { productId, ...departure }) => ({
      productId,
      awaited: [...state.awaited, departure],
    }),
    STOCK_UNCOMMITTED(state, { departureId }) {
      const awaited = state.awaited.filter((each) => each.departureId !== departureId);
      return awaited.length > 0 ? { ...state, awaited } : undefined;
    },
  },
  skips: ({ type, payload }) => type === 'STOCK_UNCOMMITTED' && payload.departureId === null,
});
