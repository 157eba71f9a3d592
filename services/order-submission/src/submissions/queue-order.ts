import {
  event,
  SELLERS,
  type Input,
  type LoggedEvent,
  type SubmissionItem,
} from '@holdfast/contracts';
import { derivedId, existing, type Decision, type Draft } from '@holdfast/runtime/rules';
import { splitOrder, type SizeLimits } from './split-order.ts';
import {
  nameOf,
  orders,
  submissions,
  type Submission,
  type SubmissionName,
} from './submissions.ts';

/** A submission for each warehouse that the units are in, and more past that one's size limits. */
export function queueOrder(
  draft: Draft,
  released: LoggedEvent<'ORDER_RELEASED' | 'SHORTAGE_SUBSTITUTED'>,
  limitsByWarehouse: ReadonlyMap<string, SizeLimits>,
): void {
  const { payload, personal } = released;
  const { orderId, placedAtMs } = payload;
  const byWarehouse = new Map<string, SubmissionItem[]>();
  for (const { batches, ...product } of payload.items) {
    for (const { warehouseId, ...batch } of batches) {
      if (warehouseId === SELLERS) continue;
      const items = byWarehouse.get(warehouseId) ?? [];
      items.push({ ...product, ...batch });
      byWarehouse.set(warehouseId, items);
    }
  }
  for (const [warehouseId, all] of byWarehouse) {
    for (const items of splitOrder(all, limitsByWarehouse.get(warehouseId))) {
      const name = nextSubmissionName(draft, orderId, warehouseId);
      const queued = event('SUBMISSION_QUEUED', { ...name, placedAtMs, items });
      draft.record({ ...queued, ...(personal && { personal }) });
    }
  }
}

/** Its id is derived, so an order that is queued again after a restore is a repeat to the warehouse. */
export function nextSubmissionName(
  draft: Draft,
  orderId: string,
  warehouseId: string,
): SubmissionName {
  const earlier = draft.get(orders, orderId)?.submissionIds.length ?? 0;
  return { orderId, submissionId: derivedId(orderId, earlier), warehouseId };
}

/** Results in the ids of the submissions that were queued again. */
export function retryOrder(draft: Draft, { orderId }: Input<'RETRY_ORDER'>): Decision<string[]> {
  const name = JSON.stringify(orderId);
  const all = submissionsOf(draft, orderId);
  if (all.length === 0) {
    return { problem: { code: 'NOT_FOUND', detail: `There is no order ${name}.` } };
  }
  const refused = all.filter(({ status }) => status === 'refused');
  if (refused.length === 0) {
    const detail = `No part of the order ${name} is waiting after a refusal.`;
    return { problem: { code: 'NOT_RETRYABLE', detail } };
  }
  draft.record(...refused.map((each) => event('SUBMISSION_REQUEUED', nameOf(each))));
  return { result: refused.map(({ submissionId }) => submissionId) };
}

export function submissionsOf(draft: Draft, orderId: string): Submission[] {
  const ids = draft.get(orders, orderId)?.submissionIds ?? [];
  return ids.map((id) => existing(draft, submissions, id));
}
