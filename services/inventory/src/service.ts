import type { Settings } from '@holdfast/contracts';
import { onDeadline, type Reactions, type Service } from '@holdfast/runtime/rules';
import { adjustments } from './adjustments/adjustments.ts';
import { countNotice } from './adjustments/count-notice.ts';
import { audits } from './audit/audits.ts';
import { showCommitments, showHolds } from './audit/queries.ts';
import { announce, announceChanges } from './availability/announce.ts';
import { findAlternatives, getAvailability, getStock, listStock } from './availability/queries.ts';
import { reviewAllStock, reviewAwaited } from './availability/review-stock.io.ts';
import { commitCart, commitDirectOrder } from './commitments/commit-order.ts';
import { commitSubstitute, withdrawSubstitute } from './commitments/commit-substitute.ts';
import { committedLines } from './commitments/committed-lines.ts';
import { commitments } from './commitments/commitments.ts';
import { departures } from './commitments/departures.ts';
import { cancelSubmission, dateSubmission } from './commitments/settle-submission.ts';
import { withdrawOrder } from './commitments/withdraw-order.ts';
import { explanationQueries } from './explanations/queries.io.ts';
import { subjectOf } from './explanations/subjects.ts';
import { endHold } from './holds/end-hold.ts';
import { holdStock, mergeHolds } from './holds/hold-stock.ts';
import { holds } from './holds/holds.ts';
import { listHolders } from './holds/list-holders.ts';
import { moves, moveStock } from './moves/move-stock.ts';
import { listMoves, showMove } from './moves/show-moves.ts';
import { claimHolds, endClaim, holdClaim } from './sellers/claim-holds.ts';
import { shipSale, stockListing } from './sellers/listing-stock.ts';
import { applyCount, applySnapshot } from './snapshots/apply-count.ts';
import { snapshots } from './snapshots/snapshots.ts';
import { outflows } from './stake-report/outflows.ts';
import { getStakeReport } from './stake-report/stake-report.ts';
import { stock } from './stock/stock.ts';
import { adoptTerms, markStale, overrideStake } from './warehouses/terms.ts';
import { warehouses } from './warehouses/warehouses.ts';

const FOR_SELLERS: Reactions = {
  LISTING_CHANGED: stockListing,
  CLAIM_REQUESTED: holdClaim,
  ORDER_SHIPPED: shipSale,
};

/** The only judge of what is available. */
export function createService(settings: Settings): Service {
  return {
    name: 'inventory',
    tables: [
      stock,
      holds,
      claimHolds,
      commitments,
      committedLines,
      departures,
      adjustments,
      moves,
      snapshots,
      warehouses,
      outflows,
    ],
    subjectOf,
    onStart: (draft) => adoptTerms(draft, settings.warehouses),
    commands: { MOVE_STOCK: { decide: moveStock, present: showMove } },
    reactions: {
      HOLD_REQUESTED: (draft, request) => holdStock(draft, request, settings.holds),
      MERGE_REQUESTED: (draft, request) => mergeHolds(draft, request, settings.holds),
      CHECKOUT_REQUESTED: commitCart,
      DIRECT_ORDER_REQUESTED: commitDirectOrder,
      ORDER_WITHDRAWN: withdrawOrder,
      SUBSTITUTE_REQUESTED: commitSubstitute,
      SUBSTITUTE_WITHDRAWN: withdrawSubstitute,
      PRODUCT_COUNTED: applyCount,
      WAREHOUSE_INVENTORY_PULLED: applySnapshot,
      NOTICE_RECEIVED: countNotice,
      PRODUCT_STAKE_SET: overrideStake,
      SUBMISSION_DATED: dateSubmission,
      SUBMISSION_CANCELLED: cancelSubmission,
      ...(settings.marketplace.enabled && FOR_SELLERS),
    },
    deadlines: [
      onDeadline(holds, (draft, hold) => endHold(draft, hold, 'expired')),
      onDeadline(claimHolds, (draft, claim) => endClaim(draft, claim, 'expired')),
      onDeadline(stock, (draft, { product }) => announce(draft, product.productId)),
      onDeadline(warehouses, markStale),
    ],
    beforeCommit: announceChanges,
    audits,
    queries: {
      AUDIT_HOLDS: showHolds,
      AUDIT_COMMITMENTS: showCommitments,
      GET_AVAILABILITY: (reader, { productIds }) =>
        getAvailability(reader, productIds, settings.lowStockThreshold),
      GET_STOCK: (reader, { productId }) => getStock(reader, productId),
      LIST_HOLDERS: listHolders,
      LIST_STOCK: listStock,
      ...explanationQueries(settings),
      LIST_MOVES: listMoves,
      GET_STAKE_REPORT: getStakeReport,
      FIND_ALTERNATIVES: (reader, { productId }) =>
        findAlternatives(reader, productId, settings.slowMoverDiscountPercentage ?? null),
    },
    workers: [reviewAwaited, reviewAllStock],
  };
}
