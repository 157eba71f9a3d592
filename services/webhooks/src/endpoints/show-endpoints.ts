import { ProblemError, toIsoTime } from '@holdfast/contracts';
import type { Page, PageRequest, Webhook } from '@holdfast/contracts';
import { newestFirst, type Reader } from '@holdfast/runtime/rules';
import { endpoints, unknownEndpoint, type Endpoint } from './endpoints.ts';

export async function getEndpoint(
  reader: Reader,
  { endpointId }: { endpointId: string },
): Promise<Webhook> {
  const endpoint = await reader.get(endpoints, endpointId);
  if (!endpoint) throw new ProblemError(unknownEndpoint(endpointId));
  return show(endpoint);
}

export async function listEndpoints(reader: Reader, page: PageRequest): Promise<Page<Webhook>> {
  const { data, nextCursor } = await newestFirst(reader, endpoints, {}, page);
  return { data: data.map(show), nextCursor };
}

function show(endpoint: Endpoint): Webhook {
  const { url, eventTypes, description, disabledReason, backlog, droppedCount } = endpoint;
  const enabled = disabledReason === null;
  return {
    id: endpoint.endpointId,
    url,
    eventTypes,
    description,
    enabled,
    disabledReason,
    createdAt: toIsoTime(endpoint.registeredAtMs),
    backlog,
    retryAt: enabled ? toIsoTime(endpoint.retryAtMs) : null,
    droppedCount,
    lastDroppedAt: toIsoTime(endpoint.lastDroppedAtMs),
  };
}
