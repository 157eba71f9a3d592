import { ProblemError, type Frame, type Mark } from '@holdfast/contracts';
import { sleep } from '../latch.ts';
import type { Store } from '../store/store.ts';
import { frameAddress } from '../transport/transport.ts';
import type { Writer } from '../writer.ts';

const ANNOUNCE_EVERY_MS = 1000;
/** RabbitMQ 4 refuses messages above 16 MiB, and a character may take three bytes. */
const MAX_FRAME_CHARACTERS = 4 * 1024 * 1024;
const PAGE_EVENTS = 1000;

/** Sends each commit to the followers, and says now and then where the log ends. */
export async function sendFrames(writer: Writer): Promise<void> {
  const { service, loop, transport, signal } = writer;
  const send = (after: Mark, through: Mark, eventsJson: string, traces?: Frame['traces']): void => {
    const unclosed = JSON.stringify({ source: service.name, after, through, traces }).slice(0, -1);
    transport.send(frameAddress(service.name), `${unclosed},"events":${eventsJson}}`);
  };
  loop.onCommit(({ events, eventsJson, after, through }) => {
    if (events.length === 0) return;
    const traces = writer.traces?.committed(events);
    if (eventsJson.length <= MAX_FRAME_CHARACTERS) send(after, through, eventsJson, traces);
    else send(through, through, '[]');
  });
  while (!signal.aborted) {
    send(loop.head, loop.head, '[]');
    await sleep(ANNOUNCE_EVERY_MS, signal);
  }
}

export async function hasMark(store: Store, { position, eventId }: Mark): Promise<boolean> {
  return position === 0 || (await store.eventIdAt(position)) === eventId;
}

/** The page that a follower lacks. */
export async function frameAfter(after: Mark, { service, store }: Writer): Promise<Frame> {
  if (!(await hasMark(store, after))) {
    const detail =
      `The ${service.name} log does not have the event that was at position ${after.position}. ` +
      'It was restored from an older backup.';
    throw new ProblemError({ code: 'LOG_DIVERGED', detail });
  }
  const events = await store.readEvents(after.position, PAGE_EVENTS);
  const last = events.at(-1);
  const through = last ? { position: last.position, eventId: last.id } : after;
  return { source: service.name, after, through, events };
}
