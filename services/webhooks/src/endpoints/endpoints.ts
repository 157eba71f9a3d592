import type { DisabledReason, Problem, SecretName } from '@holdfast/contracts';
import { defineTable, rowId } from '@holdfast/runtime/rules';

export interface Endpoint {
  endpointId: string;
  url: string;
  eventTypes: string[];
  description: string;
  sequence: number;
  registeredAtMs: number;
  disabledReason: DisabledReason | null;
  secret: SecretName;
  previous: { secret: SecretName; untilMs: number } | null;
  /** The number of its pending deliveries. */
  backlog: number;
  /** Nothing is sent to it before this. */
  retryAtMs: number | null;
  droppedCount: number;
  lastDroppedAtMs: number | null;
}

export const endpoints = defineTable<Endpoint>({
  name: 'endpoints',
  key: ['endpointId'],
  opens: {
    WEBHOOK_REGISTERED: (registered, { position, timestamp }) => ({
      ...registered,
      sequence: position,
      registeredAtMs: timestamp,
      disabledReason: null,
      previous: null,
      backlog: 0,
      retryAtMs: null,
      droppedCount: 0,
      lastDroppedAtMs: null,
    }),
  },
  // Whatever an operator does may have mended the endpoint, so it ends the wait for a retry.
  evolve: {
    WEBHOOK_CHANGED: (endpoint, terms) => ({ ...endpoint, ...terms, retryAtMs: null }),
    WEBHOOK_DISABLED: (endpoint, { reason }) => ({ ...endpoint, disabledReason: reason }),
    WEBHOOK_ENABLED: (endpoint) => ({ ...endpoint, disabledReason: null, retryAtMs: null }),
    WEBHOOK_SECRET_ROTATED: (endpoint, { secret, previousUntilMs }) => ({
      ...endpoint,
      secret,
      previous: { secret: endpoint.secret, untilMs: previousUntilMs },
      retryAtMs: null,
    }),
    WEBHOOK_DELETED: () => undefined,
    DELIVERIES_RESUMED: (endpoint) => ({ ...endpoint, retryAtMs: null }),
    DELIVERY_QUEUED: joined,
    DELIVERY_REQUEUED: joined,
    DELIVERY_DEFERRED: (endpoint, { retryAtMs }) => ({ ...endpoint, retryAtMs }),
    DELIVERY_SUCCEEDED: left,
    DELIVERY_FAILED: left,
    DELIVERY_SKIPPED: (endpoint, _, { timestamp }) => dropped(endpoint, timestamp),
    DELIVERY_EXPIRED: (endpoint, _, { timestamp }) => {
      const backlog = endpoint.backlog - 1;
      const retryAtMs = backlog === 0 ? null : endpoint.retryAtMs;
      return { ...dropped(endpoint, timestamp), backlog, retryAtMs };
    },
  },
  columns: { sequence: ({ sequence }) => sequence },
});

function joined(endpoint: Endpoint): Endpoint {
  return { ...endpoint, backlog: endpoint.backlog + 1 };
}

function left(endpoint: Endpoint): Endpoint {
  return { ...endpoint, backlog: endpoint.backlog - 1, retryAtMs: null };
}

function dropped(endpoint: Endpoint, atMs: number): Endpoint {
  return { ...endpoint, droppedCount: endpoint.droppedCount + 1, lastDroppedAtMs: atMs };
}

/** One row with every endpoint's id, since a rule can get a row but not list a table. */
export const roster = defineTable<string[]>({
  name: 'roster',
  opens: { WEBHOOK_REGISTERED: () => [] },
  evolve: {
    WEBHOOK_REGISTERED: (ids, { endpointId }) => [...ids, endpointId],
    WEBHOOK_DELETED: (ids, { endpointId }) => ids.filter((id) => id !== endpointId),
  },
});

export const ROSTER_ID = rowId();

/** When its next attempt may start. Never, if it has nothing to send or is disabled. */
export function nextAttemptAtMs({ disabledReason, backlog, retryAtMs }: Endpoint): number {
  return disabledReason === null && backlog > 0 ? (retryAtMs ?? 0) : Infinity;
}

export function unknownEndpoint(endpointId: string): Problem {
  return { code: 'NOT_FOUND', detail: `No webhook has the id ${JSON.stringify(endpointId)}.` };
}
