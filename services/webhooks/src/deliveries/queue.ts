import { event, type Input, type LoggedEvent, type WebhookSettings } from '@holdfast/contracts';
import { existing, type Draft, type Outcome } from '@holdfast/runtime/rules';
import { endpoints, roster, ROSTER_ID, unknownEndpoint } from '../endpoints/endpoints.ts';
import type { Endpoint } from '../endpoints/endpoints.ts';
import { deliveries, unknownDelivery, type Delivery } from './deliveries.ts';

/** An event is stamped by another machine, whose clock may be this far behind. */
const CLOCK_ALLOWANCE_MS = 5000;

/** Queues a public event for each endpoint that wants it. */
export function queueEvent(draft: Draft, heard: LoggedEvent, settings: WebhookSettings): void {
  const wanting = (draft.get(roster, ROSTER_ID) ?? [])
    .map((endpointId) => existing(draft, endpoints, endpointId))
    .filter((endpoint) => wants(endpoint, heard));
  if (wanting.length === 0) return;

  const { personal, ...envelope } = heard;
  const { id: eventId, type: eventType } = envelope;
  const body = JSON.stringify(envelope);
  const queued = { eventId, eventType, body, keptUntilMs: draft.nowMs + settings.retention };
  for (const { endpointId, backlog } of wanting) {
    draft.record(
      backlog < settings.maxBacklog
        ? event('DELIVERY_QUEUED', { endpointId, deliveryId: draft.newId(), ...queued })
        : event('DELIVERY_SKIPPED', { endpointId, eventId }),
    );
  }
}

/** A service that is still catching up hears events from long before the endpoint. */
function wants(endpoint: Endpoint, { type, timestamp }: LoggedEvent): boolean {
  return (
    endpoint.disabledReason === null &&
    endpoint.eventTypes.includes(type) &&
    timestamp >= endpoint.registeredAtMs - CLOCK_ALLOWANCE_MS
  );
}

export function resend(
  draft: Draft,
  { endpointId, deliveryId }: Input<'RESEND_DELIVERY'>,
  { maxBacklog, retention }: WebhookSettings,
): Outcome {
  const endpoint = draft.get(endpoints, endpointId);
  if (!endpoint) return { problem: unknownEndpoint(endpointId) };
  const delivery = draft.get(deliveries, deliveryId);
  if (delivery?.endpointId !== endpointId) return { problem: unknownDelivery(deliveryId) };
  if (endpoint.disabledReason !== null) return refuse('is disabled. Enable it first.');

  if (delivery.status === 'pending') {
    if (endpoint.retryAtMs !== null) draft.record(event('DELIVERIES_RESUMED', { endpointId }));
    return { result: null };
  }
  if (endpoint.backlog >= maxBacklog) {
    return refuse(`has a full backlog of ${endpoint.backlog}. Try again when it has shrunk.`);
  }
  const keptUntilMs = draft.nowMs + retention;
  draft.record(event('DELIVERY_REQUEUED', { endpointId, deliveryId, keptUntilMs }));
  return { result: null };
}

function refuse(reason: string): Outcome {
  return { problem: { code: 'NOT_RETRYABLE', detail: `This webhook ${reason}` } };
}

export function endRetention(draft: Draft, { endpointId, deliveryId, status }: Delivery): void {
  const isQueued = status === 'pending' && draft.get(endpoints, endpointId) !== undefined;
  const type = isQueued ? 'DELIVERY_EXPIRED' : 'DELIVERY_FORGOTTEN';
  draft.record({ type, payload: { endpointId, deliveryId } });
}
