import { orderIdOf, type Settings } from '@holdfast/contracts';
import type { Worker } from '@holdfast/runtime';
import { onDeadline, type Service } from '@holdfast/runtime/rules';
import { createAdapter, orderLimits, paceTerms } from '@holdfast/warehouses';
import { audits, showSubmissions } from './audit/audits.ts';
import { dateAfterLag } from './by-hand/date-after-lag.io.ts';
import { markOrder } from './by-hand/mark-order.ts';
import { resume } from './calls/call-outcomes.ts';
import { makeCalls } from './calls/make-calls.io.ts';
import { eraseOrder, erasures, fileRemovals, takeOnErasure } from './erasures/erasures.ts';
import { finishErasures } from './erasures/finish-erasures.io.ts';
import { saleRequests } from './sales/capability.ts';
import { openSales } from './sales/open-sales.ts';
import { sales } from './sales/sales.ts';
import { followStatus } from './status/poll-status.io.ts';
import { onSnapshot, statusFeeds } from './status/status-feeds.ts';
import { requestCancellation } from './submissions/cancellation.ts';
import { listQueues } from './submissions/list-queues.ts';
import { queueOrder, retryOrder } from './submissions/queue-order.ts';
import { showSteps } from './submissions/show-steps.ts';
import { orders, submissions } from './submissions/submissions.ts';
import { linkTo } from './warehouse-link.io.ts';

/** Gets each order to its warehouses exactly once, and follows it there. */
export function createService(
  { warehouses, marketplace, currency }: Settings,
  adapterFor = createAdapter,
): Service {
  const limits = new Map(warehouses.map((settings) => [settings.id, orderLimits(settings)]));
  const shares = warehouses.map((settings) => paceTerms(settings, 'orders'));
  const ordersFolders = new Map(
    warehouses.flatMap((each) =>
      each.adapter === 'file' && each.ordersFolder ? [[each.id, each.ordersFolder]] : [],
    ),
  );
  const { commands, queries } = saleRequests(marketplace);
  return {
    name: 'order-submission',
    tables: [submissions, orders, statusFeeds, erasures, fileRemovals, sales],
    commands: {
      ...commands,
      MARK_ORDER: markOrder(warehouses),
      RETRY_ORDER: {
        decide: retryOrder,
        present: (_, __, submissionIds: string[]) => Promise.resolve({ submissionIds }),
      },
    },
    audits,
    queries: {
      ...queries,
      AUDIT_SUBMISSIONS: showSubmissions,
      GET_SUBMISSION_STEPS: showSteps,
      LIST_SUBMISSION_QUEUES: (reader) => listQueues(reader, shares),
    },
    unhurried: true,
    reactions: {
      ORDER_RELEASED(draft, _, released) {
        queueOrder(draft, released, limits);
        openSales(draft, released, currency);
      },
      SHORTAGE_SUBSTITUTED: (draft, _, released) => queueOrder(draft, released, limits),
      ORDER_CANCELLATION_REQUESTED: requestCancellation,
      ORDER_DETAILS_ERASED: (draft, erased) => eraseOrder(draft, erased, ordersFolders),
      ERASURE_HANDED_ON: takeOnErasure,
      SNAPSHOT_OPENED: onSnapshot,
    },
    deadlines: [onDeadline(submissions, resume)],
    subjectOf: orderIdOf,
    workers: [
      (context) => finishErasures(context, ordersFolders),
      ...warehouses.map((settings): Worker => async (context) => {
        const link = linkTo(settings, context, adapterFor);
        const follow = settings.adapter === 'file' ? dateAfterLag : followStatus;
        await Promise.all([makeCalls(link), follow(link)]);
      }),
    ],
  };
}
