import type { Settings } from '@holdfast/contracts';
import { onDeadline, type Service } from '@holdfast/runtime/rules';
import { announce, announceChanges } from './availability/announce.ts';
import { findAlternatives, getAvailability, getStock } from './availability/queries.ts';
import { reviewAllStock, reviewDepartures } from './availability/review-stock.io.ts';
import { commitCart, commitDirectOrder } from './commitments/commit-order.ts';
import { commitments } from './commitments/commitments.ts';
import { departures } from './commitments/departures.ts';
import { cancelSubmission, dateSubmission } from './commitments/settle-submission.ts';
import { endHold } from './holds/end-hold.ts';
import { holdStock, mergeHolds } from './holds/hold-stock.ts';
import { holds } from './holds/holds.ts';
import { applyCount, applySnapshot } from './snapshots/apply-count.ts';
import { snapshots } from './snapshots/snapshots.ts';
import { stock } from './stock/stock.ts';
import { adoptTerms, markStale } from './warehouses/terms.ts';
import { warehouses } from './warehouses/warehouses.ts';

/** The only judge of what is available. */
export function createService(settings: Settings): Service {
  return {
    name: 'inventory',
    tables: [stock, holds, commitments, departures, snapshots, warehouses],
    onStart: (draft) => adoptTerms(draft, settings.warehouses),
    reactions: {
      HOLD_REQUESTED: (draft, request) => holdStock(draft, request, settings.holds),
      MERGE_REQUESTED: (draft, request) => mergeHolds(draft, request, settings.holds),
      CHECKOUT_REQUESTED: commitCart,
      DIRECT_ORDER_REQUESTED: commitDirectOrder,
      PRODUCT_COUNTED: applyCount,
      WAREHOUSE_INVENTORY_PULLED: applySnapshot,
      SUBMISSION_DATED: dateSubmission,
      SUBMISSION_CANCELLED: cancelSubmission,
    },
    deadlines: [
      onDeadline(holds, (draft, hold) => endHold(draft, hold, 'expired')),
      onDeadline(stock, (draft, { product }) => announce(draft, product.productId)),
      onDeadline(warehouses, markStale),
    ],
    beforeCommit: announceChanges,
    queries: {
      GET_AVAILABILITY: (reader, { productIds }) =>
        getAvailability(reader, productIds, settings.lowStockThreshold),
      GET_STOCK: (reader, { productId }) => getStock(reader, productId),
      FIND_ALTERNATIVES: (reader, { productId }) => findAlternatives(reader, productId),
    },
    workers: [reviewDepartures, reviewAllStock],
  };
}
