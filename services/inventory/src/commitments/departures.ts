import { event, type Departure, type NewEvent, type Payload } from '@holdfast/contracts';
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

export function uncommitted(
  productId: string,
  { departureId, orderId, warehouseId, batchId, quantity }: Departure,
  reason: Payload<'STOCK_UNCOMMITTED'>['reason'],
): NewEvent {
  const picks = [{ warehouseId, batchId, quantity }];
  return event('STOCK_UNCOMMITTED', { productId, orderId, picks, departureId, reason });
}
