import type { Settings } from '@holdfast/contracts';
import type { Capability } from '@holdfast/runtime/rules';
import { onSubstituteCommitted, onSubstituteRefused, searches } from '../shortages/substitutes.ts';
import { cancelOrder, showCancellation } from './cancel-order.ts';
import { followSubmissions } from './follow-submissions.ts';
import { orders } from './orders.ts';
import { onCommitted, onRefused } from './place-order.ts';
import { listOrders, showOrder } from './show-order.ts';
import { showSteps } from './show-steps.ts';

export function ordering(settings: Settings): Capability {
  return {
    tables: [orders, searches],
    commands: { CANCEL_ORDER: { decide: cancelOrder, present: showCancellation } },
    reactions: {
      ORDER_COMMITTED: onCommitted,
      COMMITMENT_REFUSED: onRefused,
      SUBSTITUTE_COMMITTED: onSubstituteCommitted,
      SUBSTITUTE_REFUSED: onSubstituteRefused,
      ...followSubmissions,
    },
    queries: { GET_ORDER: showOrder, GET_ORDER_STEPS: showSteps, LIST_ORDERS: listOrders },
  };
}
