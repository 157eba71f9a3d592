import type { DeliveryStatus, Problem, WebhookAttempt } from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';

const ATTEMPTS_KEPT = 20;

/** One public event on its way to one endpoint. */
export interface Delivery {
  deliveryId: string;
  endpointId: string;
  eventId: string;
  eventType: string;
  body: string;
  status: DeliveryStatus;
  sequence: number;
  /** An endpoint's pending deliveries are sent in this order. */
  turn: number;
  queuedAtMs: number;
  keptUntilMs: number;
  /** Since it last joined the queue. */
  failures: number;
  attempts: WebhookAttempt[];
}

export const deliveries = defineTable<Delivery>({
  name: 'deliveries',
  key: ['deliveryId'],
  opens: {
    DELIVERY_QUEUED: (queued, { position, timestamp }) => ({
      ...queued,
      status: 'pending',
      sequence: position,
      turn: position,
      queuedAtMs: timestamp,
      failures: 0,
      attempts: [],
    }),
  },
  evolve: {
    DELIVERY_SUCCEEDED: (delivery, { attempt }) => attempted(delivery, attempt, 'succeeded'),
    DELIVERY_DEFERRED: (delivery, { attempt }) => attempted(delivery, attempt, 'pending'),
    DELIVERY_FAILED: (delivery, { attempt }) => attempted(delivery, attempt, 'failed'),
    DELIVERY_REQUEUED: (delivery, { keptUntilMs }, { position }) => ({
      ...delivery,
      status: 'pending',
      turn: position,
      keptUntilMs,
      failures: 0,
    }),
    DELIVERY_EXPIRED: () => undefined,
    DELIVERY_FORGOTTEN: () => undefined,
  },
  columns: {
    endpoint_id: ({ endpointId }) => endpointId,
    status: ({ status }) => status,
    sequence: ({ sequence }) => sequence,
    turn: ({ status, turn }) => (status === 'pending' ? turn : null),
  },
  dueAtMs: ({ keptUntilMs }) => keptUntilMs,
});

function attempted(delivery: Delivery, attempt: WebhookAttempt, status: DeliveryStatus): Delivery {
  const failures = delivery.failures + (status === 'succeeded' ? 0 : 1);
  const attempts = [...delivery.attempts, attempt].slice(-ATTEMPTS_KEPT);
  return { ...delivery, status, failures, attempts };
}

export function unknownDelivery(deliveryId: string): Problem {
  const detail = `This webhook has no delivery ${JSON.stringify(deliveryId)}, or no longer keeps it.`;
  return { code: 'NOT_FOUND', detail };
}
