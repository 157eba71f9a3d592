import type { Capability } from '@holdfast/runtime/rules';
import { closeErasure, noteListingsErased, requestErasure } from './erase-customer.ts';
import { erasures } from './erasures.ts';
import { listErasures, showErasure, showNewErasure } from './show-erasure.ts';

/** `byHand` are the warehouses whose orders go out as files. */
export function erasing(byHand: string[], hasMarketplace: boolean): Capability {
  return {
    tables: [erasures],
    commands: {
      ERASE_CUSTOMER: {
        decide: requestErasure,
        present: (reader, _, erasureId: string) => showNewErasure(reader, erasureId, byHand),
      },
    },
    reactions: {
      ERASURE_CONFIRMED: closeErasure,
      ...(hasMarketplace && { MARKETPLACE_ERASURE_CONFIRMED: noteListingsErased }),
    },
    queries: {
      GET_ERASURE: (reader, { erasureId }) => showErasure(reader, erasureId, byHand),
      LIST_ERASURES: (reader, page) => listErasures(reader, page, byHand),
    },
  };
}
