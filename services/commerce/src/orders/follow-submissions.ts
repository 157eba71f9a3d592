import { event, type SubmissionStatus } from '@holdfast/contracts';
import { existing, type Draft, type Reactions } from '@holdfast/runtime/rules';
import { openShortages } from '../shortages/open-shortages.ts';
import { settleLoss } from './close-order.ts';
import { orders } from './orders.ts';

interface OfSubmission {
  orderId: string;
  submissionId: string;
}

export const followSubmissions: Reactions = {
  SUBMISSION_QUEUED(draft, queued) {
    const { warehouseId } = queued;
    const items = queued.items.map(({ productId, batchId, quantity }) => ({
      productId,
      batchId,
      quantity,
    }));
    draft.record(event('ORDER_PART_OPENED', { ...partOf(draft, queued), warehouseId, items }));
  },
  SUBMISSION_REFUSED: (draft, refused) => advance(draft, refused, 'refused', refused.reason),
  SUBMISSION_REQUEUED: (draft, submission) => advance(draft, submission, 'queued'),
  ORDER_SUBMITTED: (draft, submission) => advance(draft, submission, 'submitted'),
  ORDER_ALLOCATED: (draft, submission) => advance(draft, submission, 'allocated'),
  ORDER_SHIPPED: (draft, submission) => advance(draft, submission, 'shipped'),
  ORDER_SHORTED(draft, shorted) {
    draft.record(event('ORDER_PART_SHORTED', { ...partOf(draft, shorted), items: shorted.items }));
    openShortages(draft, shorted);
  },
  SUBMISSION_CANCELLATION_REFUSED(draft, refused) {
    draft.record(event('ORDER_PART_KEPT', { ...partOf(draft, refused), reason: refused.reason }));
  },
  SUBMISSION_CANCELLED(draft, submission) {
    advance(draft, submission, 'cancelled');
    settleLoss(draft, submission.orderId, 'cancellation');
  },
};

function advance(
  draft: Draft,
  submission: OfSubmission,
  status: SubmissionStatus,
  reason: string | null = null,
): void {
  draft.record(event('ORDER_PART_ADVANCED', { ...partOf(draft, submission), status, reason }));
}

function partOf(
  draft: Draft,
  { orderId, submissionId }: OfSubmission,
): OfSubmission & { owner: string } {
  return { orderId, owner: existing(draft, orders, orderId).owner, submissionId };
}
