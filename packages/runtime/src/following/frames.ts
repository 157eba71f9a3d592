import { ProblemError, type Frame, type Mark, type RuntimeInput } from '@holdfast/contracts';
import type { Store } from '../store/store.ts';
import type { Writer } from '../writer.ts';
import type { Feeds } from './feeds.ts';

const PAGE_EVENTS = 1000;

export async function hasMark(store: Store, { position, eventId }: Mark): Promise<boolean> {
  return position === 0 || (await store.eventIdAt(position)) === eventId;
}

/** The page that a follower lacks. The last one ends where the next live frame begins. */
export async function frameAfter(
  { after, feed }: RuntimeInput<'CATCH_UP'>,
  { service, store }: Writer,
  feeds: Feeds,
): Promise<Frame> {
  const head = feeds.follow(feed);
  if (!(await hasMark(store, after))) {
    const detail =
      `The ${service.name} log does not have the event that was at position ${after.position}. ` +
      'It was restored from an older backup.';
    throw new ProblemError({ code: 'LOG_DIVERGED', detail });
  }
  const count = Math.min(PAGE_EVENTS, head.position - after.position);
  const page = count > 0 ? await store.readEvents(after.position, count) : [];
  const events = page.filter(({ type }) => feed.types.includes(type));
  const last = page.at(-1);
  const through = last ? { position: last.position, eventId: last.id } : after;
  return { source: service.name, after, through, events };
}
