import { event, type WebhookAttempt } from '@holdfast/contracts';
import type { Draft } from '@holdfast/runtime/rules';
import { endpoints } from '../endpoints/endpoints.ts';
import { deliveries } from './deliveries.ts';

const GONE = 410;
const MAX_RETRY_AFTER_MS = 3600e3;

export interface AttemptReport {
  deliveryId: string;
  /** Where it went, which the endpoint may have left since. */
  url: string;
  attempt: WebhookAttempt;
  /** The pause that the answer asked for, or 0. */
  retryAfterMs: number;
}

export function succeeded({ responseStatus }: WebhookAttempt): boolean {
  return responseStatus !== null && responseStatus >= 200 && responseStatus < 300;
}

export function endAttempt(
  draft: Draft,
  { deliveryId, url, attempt, retryAfterMs }: AttemptReport,
  retryDelaysMs: readonly number[],
): void {
  const delivery = draft.get(deliveries, deliveryId);
  const endpoint = delivery && draft.get(endpoints, delivery.endpointId);
  if (!endpoint || delivery.status !== 'pending') return;
  const { endpointId } = endpoint;
  const ended = { endpointId, deliveryId, attempt };
  const defer = (waitMs: number): void =>
    draft.record(event('DELIVERY_DEFERRED', { ...ended, retryAtMs: draft.nowMs + waitMs }));
  const delayMs = retryDelaysMs[delivery.failures];

  if (succeeded(attempt)) {
    draft.record(event('DELIVERY_SUCCEEDED', ended));
  } else if (url !== endpoint.url) {
    // A failure at the old address says nothing of the new one.
    defer(0);
  } else if (attempt.responseStatus === GONE) {
    defer(0);
    if (endpoint.disabledReason !== null) return;
    draft.record(event('WEBHOOK_DISABLED', { endpointId, reason: 'gone' }));
  } else if (delayMs === undefined) {
    draft.record(event('DELIVERY_FAILED', ended));
  } else {
    defer(Math.max(delayMs, Math.min(retryAfterMs, MAX_RETRY_AFTER_MS)));
  }
}
