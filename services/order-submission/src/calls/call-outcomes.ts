import { event } from '@holdfast/contracts';
import { existing, type Draft } from '@holdfast/runtime/rules';
import { cancel, refuseCancellation, settleCancellation } from '../submissions/cancellation.ts';
import { dateByLag, type DatingTerms } from '../submissions/moments.ts';
import { nameOf, needsCall, submissions, unitsOf } from '../submissions/submissions.ts';
import type { Submission } from '../submissions/submissions.ts';

const FIRST_BACKOFF_MS = 250;
const MAX_BACKOFF_MS = 30_000;

const FOREIGN_ID =
  'The warehouse says that it has this id already, but we have no record of sending it. ' +
  'If it does have the order, as after a restore, a retry will count as accepted.';
const NOT_LISTED_YET = { error: 'The warehouse accepted this order, but does not know it now.' };

export interface Failure {
  outcome: 'failed';
  kind: 'throttled' | 'notDone' | 'unknown';
  error: string;
}

export type SubmitOutcome =
  { outcome: 'accepted' | 'duplicate' } | { outcome: 'refused'; reason: string } | Failure;

export type CancelOutcome =
  { outcome: 'cancelled' | 'tooLate' | 'unknownOrder' | 'unsupported' } | Failure;

export function backoffMs(failures: number): number {
  return Math.min(FIRST_BACKOFF_MS * 2 ** failures, MAX_BACKOFF_MS);
}

/** Logs the attempt before the call is made. Returns null if no call is needed any more. */
export function beginCall(draft: Draft, submissionId: string): Submission | null {
  const submission = existing(draft, submissions, submissionId);
  if (!needsCall(submission)) return null;
  if (submission.status === 'queued') {
    draft.record(event('SUBMISSION_ATTEMPTED', nameOf(submission)));
  }
  return submission;
}

export function endSubmit(
  draft: Draft,
  submissionId: string,
  answer: SubmitOutcome,
  terms: DatingTerms,
): void {
  const submission = existing(draft, submissions, submissionId);
  // A status report may have proved its acceptance meanwhile.
  if (submission.status !== 'queued') return;
  const { mayHaveArrived, failures } = submission;
  if (answer.outcome === 'failed') {
    // The other failures are the whole warehouse's, so the submission keeps its place.
    const isUnknown = answer.kind === 'unknown';
    const waitMs = isUnknown ? backoffMs(failures) : 0;
    defer(draft, submission, answer, mayHaveArrived || isUnknown, waitMs);
  } else if (answer.outcome === 'accepted' || (answer.outcome === 'duplicate' && mayHaveArrived)) {
    accept(draft, submission, terms);
  } else {
    const reason = 'reason' in answer ? answer.reason : FOREIGN_ID;
    if (answer.outcome === 'duplicate') defer(draft, submission, { error: reason }, true, 0);
    draft.record(event('SUBMISSION_REFUSED', { ...nameOf(submission), reason }));
  }
  settleCancellation(draft, submissionId);
}

export function endCancel(draft: Draft, submissionId: string, answer: CancelOutcome): void {
  const submission = existing(draft, submissions, submissionId);
  if (answer.outcome === 'cancelled' && submission.status !== 'cancelled') {
    return cancel(draft, submission, 'shop');
  }
  if (!submission.cancelling) return;
  if (answer.outcome === 'failed') {
    const waitMs = answer.kind === 'throttled' ? 0 : backoffMs(submission.failures);
    return defer(draft, submission, answer, true, waitMs);
  }
  // It was refused after an attempt with no answer, and the warehouse has no more to say of it.
  if (submission.status === 'refused' && answer.outcome !== 'tooLate') {
    return cancel(draft, submission, 'shop');
  }
  if (answer.outcome === 'unknownOrder') {
    return defer(draft, submission, NOT_LISTED_YET, true, backoffMs(submission.failures));
  }
  const reason =
    answer.outcome === 'tooLate'
      ? 'The warehouse says that it is too late.'
      : 'The warehouse has it, and takes no cancellations.';
  refuseCancellation(draft, submission, reason);
}

export function accept(draft: Draft, submission: Submission, terms: DatingTerms): void {
  draft.record(event('ORDER_SUBMITTED', { ...nameOf(submission), items: unitsOf(submission) }));
  if (!terms.reportsStatus) dateByLag(draft, submission, terms);
}

export function resume(draft: Draft, submission: Submission): void {
  draft.record(event('SUBMISSION_RESUMED', nameOf(submission)));
}

function defer(
  draft: Draft,
  submission: Submission,
  { error }: { error: string },
  mayHaveArrived: boolean,
  waitMs: number,
): void {
  const wait = { error, mayHaveArrived, retryAtMs: draft.nowMs + waitMs };
  draft.record(event('SUBMISSION_DEFERRED', { ...nameOf(submission), ...wait }));
}
