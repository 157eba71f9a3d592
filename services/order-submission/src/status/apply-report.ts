import { event, type BatchUnits, type Moment } from '@holdfast/contracts';
import { existing, type Draft } from '@holdfast/runtime/rules';
import { accept } from '../calls/call-outcomes.ts';
import { cancel, settleCancellation } from '../submissions/cancellation.ts';
import { reportedMoment, type DatingTerms } from '../submissions/moments.ts';
import { nameOf, submissions, unitsOf, type Submission } from '../submissions/submissions.ts';
import { less, shortUnits, type ReportedShortage } from './shortages.ts';
import { statusFeeds } from './status-feeds.ts';

export interface Report {
  submissionId: string;
  status: 'accepted' | 'allocated' | 'shipped' | 'cancelled';
  updatedAtMs: number | null;
  allocatedAtMs: number | null;
  shortages: ReportedShortage[];
}

/** A submission only moves forward, so reports may repeat, skip a step or come out of order. */
export function applyReport(
  draft: Draft,
  warehouseId: string,
  report: Report,
  terms: DatingTerms,
): void {
  const { submissionId, status } = report;
  const found = draft.get(submissions, submissionId);
  if (found?.warehouseId !== warehouseId || found.status === 'cancelled') return;
  if (found.acceptedAtMs === null) accept(draft, found, terms);
  if (status === 'accepted') return;

  const submission = existing(draft, submissions, submissionId);
  const name = nameOf(submission);
  const short = less(shortUnits(submission, report.shortages), submission.shortages);
  const filled = less(unitsOf(submission), [...submission.shortages, ...short]);
  if (short.length > 0) draft.record(event('ORDER_SHORTED', { ...name, items: short }));
  if (status !== 'cancelled' || short.length > 0) {
    date(draft, submission, report, { filled: submission.dated ? [] : filled, short }, terms);
  }
  if (status === 'cancelled') {
    return cancel(draft, submission, submission.cancelling ? 'shop' : 'warehouse');
  }
  if (submission.status === 'submitted') {
    draft.record(event('ORDER_ALLOCATED', { ...name, items: filled }));
  }
  if (status === 'shipped' && submission.status !== 'shipped') {
    draft.record(event('ORDER_SHIPPED', { ...name, items: filled }));
  }
  settleCancellation(draft, submissionId);
}

/** Units leave the count when they are allocated. Short ones are missing as of the report. */
function date(
  draft: Draft,
  submission: Submission,
  { allocatedAtMs, updatedAtMs }: Report,
  { filled, short }: { filled: BatchUnits[]; short: BatchUnits[] },
  terms: DatingTerms,
): void {
  const clockWentBackAtMs = draft.get(statusFeeds, submission.warehouseId)?.clockWentBackAtMs ?? 0;
  const at = (atMs: number | null): Moment =>
    reportedMoment(submission, atMs, { ...terms, nowMs: draft.nowMs, clockWentBackAtMs });
  const departures = [
    { items: filled, short: false, moment: at(allocatedAtMs ?? updatedAtMs) },
    { items: short, short: true, moment: at(updatedAtMs) },
  ].filter(({ items }) => items.length > 0);
  if (departures.length === 0) return;
  draft.record(event('SUBMISSION_DATED', { ...nameOf(submission), departures }));
}
