import type { Settings } from '@holdfast/contracts';
import { onDeadline, type Capability } from '@holdfast/runtime/rules';
import { settleRefund } from '../refunds/settle-refund.ts';
import { onSubstituteCommitted, onSubstituteRefused, searches } from '../shortages/substitutes.ts';
import { cancelOrder, showCancellation } from './cancel-order.ts';
import { withdrawOrder } from './close-order.ts';
import { followPayments } from './follow-payments.ts';
import { followSubmissions } from './follow-submissions.ts';
import { orderCount } from './order-numbers.ts';
import { orders } from './orders.ts';
import { onCommitted, onRefused } from './place-order.ts';
import { listOrders, showOrder } from './show-order.ts';
import { showSteps } from './show-steps.ts';

export function ordering(settings: Settings): Capability {
  return {
    tables: [orders, orderCount, searches],
    commands: {
      CANCEL_ORDER: { decide: cancelOrder, present: showCancellation },
      SETTLE_REFUND: {
        decide: settleRefund,
        present: (reader, { orderId }) => showOrder(reader, { owner: null, orderId }),
      },
    },
    reactions: {
      ORDER_COMMITTED: (draft, committed) => onCommitted(draft, committed, settings),
      COMMITMENT_REFUSED: onRefused,
      SUBSTITUTE_COMMITTED: onSubstituteCommitted,
      SUBSTITUTE_REFUSED: onSubstituteRefused,
      ...followSubmissions,
      ...(settings.payments.enabled && followPayments),
    },
    deadlines: [onDeadline(orders, withdrawOrder)],
    queries: { GET_ORDER: showOrder, GET_ORDER_STEPS: showSteps, LIST_ORDERS: listOrders },
  };
}
