import type { LoggedEvent } from '@holdfast/contracts';
import type { Reader } from './reader.ts';

const EVENTS_AT_EACH_END = 500;

/** A subject's events, oldest first. Of a subject with very many, the middle is left out. */
export async function subjectEnds(
  reader: Reader,
  subject: string,
): Promise<{ events: LoggedEvent[]; truncated: boolean }> {
  const limit = EVENTS_AT_EACH_END;
  const first = await reader.events({ subject, limit });
  const reached = first[limit - 1]?.position;
  if (reached === undefined) return { events: first, truncated: false };
  const newest = await reader.events({ subject, descending: true, limit: limit + 1 });
  const later = newest.filter(({ position }) => position > reached);
  const events = [...first, ...later.slice(0, limit).reverse()];
  return { events, truncated: later.length > limit };
}
