import { event, SELLERS, type Payload } from '@holdfast/contracts';
import { existing, type Draft } from '@holdfast/runtime/rules';
import { submissionsOf } from './queue-order.ts';
import { nameOf, submissions, unitsOf, type Submission } from './submissions.ts';

export function requestCancellation(draft: Draft, { orderId }: { orderId: string }): void {
  for (const submission of submissionsOf(draft, orderId)) {
    if (submission.status === 'cancelled' || submission.cancelling) continue;
    draft.record(event('SUBMISSION_CANCELLATION_REQUESTED', nameOf(submission)));
    settleCancellation(draft, submission.submissionId);
  }
}

/** Ends a wanted cancellation if that needs no word with the warehouse. */
export function settleCancellation(draft: Draft, submissionId: string): void {
  const submission = existing(draft, submissions, submissionId);
  const { cancelling, status, calling, mayHaveArrived } = submission;
  if (!cancelling) return;
  const neverArrived = (status === 'queued' || status === 'refused') && !calling && !mayHaveArrived;
  const isWithSeller = submission.warehouseId === SELLERS && status === 'submitted';
  if (neverArrived || isWithSeller) cancel(draft, submission, 'shop');
  else if (status === 'shipped') refuseCancellation(draft, submission, 'It has been shipped.');
}

export function cancel(
  draft: Draft,
  submission: Submission,
  by: Payload<'SUBMISSION_CANCELLED'>['by'],
): void {
  const items = unitsOf(submission);
  draft.record(event('SUBMISSION_CANCELLED', { ...nameOf(submission), items, by }));
}

export function refuseCancellation(draft: Draft, submission: Submission, reason: string): void {
  draft.record(event('SUBMISSION_CANCELLATION_REFUSED', { ...nameOf(submission), reason }));
}
