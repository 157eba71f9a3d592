import { ProblemError, toIsoTime } from '@holdfast/contracts';
import type { EventEnvelope, Input, Output, WebhookDelivery } from '@holdfast/contracts';
import { newestFirst, type Reader } from '@holdfast/runtime/rules';
import { getEndpoint } from '../endpoints/show-endpoints.ts';
import { deliveries, unknownDelivery, type Delivery } from './deliveries.ts';

export async function listDeliveries(
  reader: Reader,
  { endpointId, status, ...page }: Input<'LIST_DELIVERIES'>,
): Promise<Output<'LIST_DELIVERIES'>> {
  await getEndpoint(reader, { endpointId });
  const where = { endpoint_id: endpointId, ...(status && { status }) };
  const { data, nextCursor } = await newestFirst(reader, deliveries, where, page);
  return { data: data.map(show), nextCursor };
}

export async function getDelivery(
  reader: Reader,
  { endpointId, deliveryId }: Input<'GET_DELIVERY'>,
): Promise<Output<'GET_DELIVERY'>> {
  await getEndpoint(reader, { endpointId });
  const delivery = await reader.get(deliveries, deliveryId);
  if (delivery?.endpointId !== endpointId) throw new ProblemError(unknownDelivery(deliveryId));
  return { ...show(delivery), event: JSON.parse(delivery.body) as EventEnvelope };
}

function show(delivery: Delivery): WebhookDelivery {
  const { eventId, eventType, status, attempts } = delivery;
  return {
    id: delivery.deliveryId,
    webhookId: delivery.endpointId,
    eventId,
    eventType,
    status,
    createdAt: toIsoTime(delivery.queuedAtMs),
    keptUntil: toIsoTime(delivery.keptUntilMs),
    attempts: attempts.map(({ startedAtMs, ...rest }) => ({ at: toIsoTime(startedAtMs), ...rest })),
  };
}
