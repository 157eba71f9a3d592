import { event, type Moment } from '@holdfast/contracts';
import type { Draft } from '@holdfast/runtime/rules';
import { nameOf, unitsOf, type Submission } from './submissions.ts';

export interface DatingTerms {
  reportsStatus: boolean;
  allocationLagMs: number;
}

/** For a warehouse that reports no status: it has allocated the order once the lag is over. */
export function dateByLag(draft: Draft, submission: Submission, terms: DatingTerms): void {
  const { earliestMs, fallbackMs } = boundsOf(submission, terms, draft.nowMs);
  const moment = { earliestMs, latestMs: fallbackMs, warehouse: null };
  const departures = [{ items: unitsOf(submission), short: false, moment }];
  draft.record(event('SUBMISSION_DATED', { ...nameOf(submission), departures }));
}

/** The moment of something that the warehouse has just reported, with its own time if it gave one. */
export function reportedMoment(
  submission: Submission,
  atMs: number | null,
  terms: DatingTerms & { nowMs: number; clockWentBackAtMs: number },
): Moment {
  const { nowMs, clockWentBackAtMs } = terms;
  const { earliestMs, fallbackMs } = boundsOf(submission, terms, nowMs);
  if (clockWentBackAtMs > earliestMs) {
    return { earliestMs, latestMs: Math.max(nowMs, fallbackMs), warehouse: null };
  }
  const warehouse = atMs === null ? null : { atMs, steadySinceMs: earliestMs, fallbackMs };
  return { earliestMs, latestMs: nowMs, warehouse };
}

function boundsOf(
  { firstAttemptAtMs, acceptedAtMs }: Submission,
  { allocationLagMs }: DatingTerms,
  nowMs: number,
): { earliestMs: number; fallbackMs: number } {
  return {
    earliestMs: firstAttemptAtMs ?? nowMs,
    fallbackMs: (acceptedAtMs ?? nowMs) + allocationLagMs,
  };
}
