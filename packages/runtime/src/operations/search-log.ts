import { PUBLIC_EVENT_TYPES, ProblemError } from '@holdfast/contracts';
import type { EventEnvelope, EventFilter, RuntimeInput, RuntimeOutput } from '@holdfast/contracts';
import { reasonOf } from '../logger.ts';
import { QueueRefused } from '../transport/transport.ts';
import { unavailable } from '../transport/service-client.ts';
import type { Writer } from '../writer.ts';

const PAGE_EVENTS = 1000;
/** One request reads no more pages than this, however few events match. */
const MAX_PAGES = 10;
const MAX_FOUND_CHARACTERS = 2 * 1024 * 1024;

/** The next events that match, without their personal data. */
export async function searchLog(
  { store, loop }: Writer,
  { after, limit, ...filter }: RuntimeInput<'READ_EVENTS'>,
): Promise<RuntimeOutput<'READ_EVENTS'>> {
  const head = loop.head.position;
  const start = filter.since ? await store.positionBefore(Date.parse(filter.since), head) : 0;
  const isPlain = Object.keys(filter).length === 0;
  const matches = matcherOf(filter);
  const events: EventEnvelope[] = [];
  let [position, characters] = [Math.min(Math.max(after, start), head), 0];
  for (let pages = 0; pages < MAX_PAGES && position < head; pages++) {
    const count = Math.min(isPlain ? limit : PAGE_EVENTS, head - position);
    for (const { personal, ...event } of await store.readEvents(position, count)) {
      position = event.position;
      if (!matches(event)) continue;
      characters += JSON.stringify(event.payload).length;
      const isFull = events.push(event) >= limit || characters >= MAX_FOUND_CHARACTERS;
      if (isFull) return { events, position, head };
    }
  }
  return { events, position, head };
}

/** Sends the next page of public events to one queue, past the exchange and so to nobody else. */
export async function replay(
  writer: Writer,
  { queue, ...query }: RuntimeInput<'REPLAY'>,
): Promise<RuntimeOutput<'REPLAY'>> {
  const types = [...PUBLIC_EVENT_TYPES].filter((type) => query.types?.includes(type) ?? true);
  const { events, ...reached } = await searchLog(writer, { ...query, types, limit: PAGE_EVENTS });
  await writer.transport.replay(events, queue).catch((error: unknown) => {
    const detail = reasonOf(error);
    const isMissing = error instanceof QueueRefused;
    throw new ProblemError(isMissing ? { code: 'NOT_FOUND', detail } : unavailable(detail));
  });
  return { sent: events.length, ...reached };
}

function matcherOf(filter: EventFilter): (event: EventEnvelope) => boolean {
  const { types, productId, orderId, correlationId, since, until } = filter;
  const sinceMs = since === undefined ? -Infinity : Date.parse(since);
  const untilMs = until === undefined ? Infinity : Date.parse(until);
  return (event) =>
    (types?.includes(event.type) ?? true) &&
    (correlationId ?? event.correlationId) === event.correlationId &&
    event.timestamp >= sinceMs &&
    event.timestamp <= untilMs &&
    (productId === undefined || mentions(event.payload, 'productId', productId)) &&
    (orderId === undefined || mentions(event.payload, 'orderId', orderId));
}

function mentions(value: unknown, field: string, id: string): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return Object.entries(value).some(([key, each]) =>
    key === field ? each === id : mentions(each, field, id),
  );
}
