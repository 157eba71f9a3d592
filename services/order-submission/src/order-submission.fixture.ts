import { event, settingsSchema, type NewEvent, type OrderLine } from '@holdfast/contracts';
import { RuleBench } from '@holdfast/runtime/testing';
import { beginCall, endCancel, endSubmit } from './calls/call-outcomes.ts';
import type { CancelOutcome, Failure, SubmitOutcome } from './calls/call-outcomes.ts';
import { createService } from './service.ts';
import { applyReport, type Report } from './status/apply-report.ts';
import { submissions } from './submissions/submissions.ts';

export const START = 1_000_000;
export const LAG = 60_000;

export const ACCEPTED = { outcome: 'accepted' } as const;
export const DUPLICATE = { outcome: 'duplicate' } as const;
export const REFUSED = { outcome: 'refused', reason: 'No such street.' } as const;
export const failed = (kind: Failure['kind']): Failure => ({
  outcome: 'failed',
  kind,
  error: kind,
});

export const typesOf = (events: NewEvent[]) => events.map(({ type }) => type);
export const units = (batchId: string, quantity: number) => ({
  productId: 'kush',
  batchId,
  quantity,
});
export const batch = (batchId: string, quantity: number, warehouseId = 'main') => ({
  warehouseId,
  batchId,
  quantity,
  itemId: 'item',
});

/** The service with one released order. Calls and reports concern its first submission. */
export class Queue extends RuleBench {
  private readonly terms;

  constructor({ reportsStatus = true, batches = [batch('a', 3), batch('b', 2)] } = {}) {
    super(createService(settingsSchema.parse({})), START);
    this.terms = { reportsStatus, allocationLagMs: LAG };
    const quantity = batches.reduce((sum, each) => sum + each.quantity, 0);
    const line: OrderLine = {
      productId: 'kush',
      sku: 'K',
      name: 'Kush',
      category: null,
      quantity,
      batches,
    };
    this.hear(
      event('ORDER_RELEASED', { orderId: 'o', owner: 'ann', placedAtMs: START, items: [line] }),
    );
  }

  get submission() {
    return this.all(submissions)[0]!;
  }

  get name() {
    return { orderId: 'o', submissionId: this.submission.submissionId, warehouseId: 'main' };
  }

  begin() {
    return this.commit((draft) => void beginCall(draft, this.name.submissionId));
  }

  end(answer: SubmitOutcome) {
    return this.commit((draft) => endSubmit(draft, this.name.submissionId, answer, this.terms));
  }

  submit(answer: SubmitOutcome) {
    this.begin();
    return this.end(answer);
  }

  askToCancel() {
    return this.hear(event('ORDER_CANCELLATION_REQUESTED', { orderId: 'o', owner: 'ann' }));
  }

  endCancel(answer: CancelOutcome) {
    return this.commit((draft) => endCancel(draft, this.name.submissionId, answer));
  }

  report(status: Report['status'], facts: Partial<Report> = {}, warehouseId = 'main') {
    const blank = { updatedAtMs: null, allocatedAtMs: null, shortages: [] };
    const report = { submissionId: this.name.submissionId, status, ...blank, ...facts };
    return this.commit((draft) => applyReport(draft, warehouseId, report, this.terms));
  }

  /** A snapshot, with the warehouse's clock and when we last saw that go back. */
  snapshot(fetchedMs: number | null, clockWentBackAtMs = 0) {
    const { nowMs } = this;
    const time = {
      earliestMs: nowMs,
      latestMs: nowMs,
      receivedAtMs: nowMs,
      warehouse: null,
      clockWentBackAtMs,
    };
    return this.hear(event('SNAPSHOT_OPENED', { warehouseId: 'main', time, fetchedMs }));
  }

  /** All that inventory has been told of when units left. */
  get departures() {
    return this.log.flatMap((each) =>
      each.type === 'SUBMISSION_DATED' ? each.payload.departures : [],
    );
  }
}
