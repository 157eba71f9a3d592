import { defineTable } from '@holdfast/runtime/rules';

export interface Erasure {
  erasureId: string;
  owner: string;
  sequence: number;
  requestedAtMs: number;
  erasedOrders: number;
  listingsErased: boolean;
  handedOn: boolean;
  doneAtMs: number | null;
}

export const erasures = defineTable<Erasure>({
  name: 'erasures',
  key: ['erasureId'],
  opens: {
    ERASURE_REQUESTED: (request, { position, timestamp }) => ({
      ...request,
      sequence: position,
      requestedAtMs: timestamp,
      erasedOrders: 0,
      listingsErased: false,
      handedOn: false,
      doneAtMs: null,
    }),
  },
  evolve: {
    ORDER_DETAILS_ERASED: (erasure) => ({ ...erasure, erasedOrders: erasure.erasedOrders + 1 }),
    LISTINGS_ERASED: (erasure) => ({ ...erasure, listingsErased: true }),
    ERASURE_HANDED_ON: (erasure) => ({ ...erasure, handedOn: true }),
    CUSTOMER_ERASED: (erasure, _, { timestamp }) => ({ ...erasure, doneAtMs: timestamp }),
  },
  columns: { sequence: ({ sequence }) => sequence, handed_on: ({ handedOn }) => handedOn },
});
