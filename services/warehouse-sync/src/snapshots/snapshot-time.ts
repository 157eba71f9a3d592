import type { SnapshotTime } from '@holdfast/contracts';
import type { Feed } from '../schedule/feeds.ts';

/** A warehouse may read its clock for the reply a moment before it does for the count. */
const FUTURE_TOLERANCE_MS = 1000;
/** Without `fetchedMs` only our clock can judge, and the two may be hours apart. */
const MAX_CLOCK_OFFSET_MS = 24 * 3600e3;

export interface PageTimes {
  asOfMs: number | null;
  fetchedMs: number | null;
  requestedAtMs: number;
  receivedAtMs: number;
}

export type Verdict =
  { time: SnapshotTime; fetchedMs: number | null } | { ignored: string } | { refused: string };

/** Dates a snapshot from its pages, and judges it against the one before. */
export function judgeSnapshot(pages: readonly PageTimes[], last: Feed['opened']): Verdict {
  const future = pages.find(isFromFuture);
  if (future) {
    const clock = future.fetchedMs ?? future.receivedAtMs;
    return { refused: `The count is dated ${future.asOfMs ?? ''}, after the time now, ${clock}.` };
  }
  const [firstFetchedMs, fetchedMs] = [pages[0]?.fetchedMs, pages.at(-1)?.fetchedMs ?? null];
  const clockWentBack = (firstFetchedMs ?? Infinity) < (last?.fetchedMs ?? -Infinity);
  const receivedAtMs = Math.max(...pages.map((page) => page.receivedAtMs));
  const warehouse = spanOf(pages.map(({ asOfMs }) => asOfMs));
  const before = last?.time.warehouse;
  if (!clockWentBack && warehouse && before && warehouse.earliestMs < before.earliestMs) {
    const times = `${warehouse.earliestMs}, before the last one's ${before.earliestMs}`;
    return { ignored: `The snapshot is as of ${times}.` };
  }
  const time = {
    earliestMs: Math.min(...pages.map((page) => page.requestedAtMs - ageMs(page))),
    latestMs: Math.max(...pages.map(latestMs)),
    receivedAtMs,
    warehouse,
    clockWentBackAtMs: clockWentBack ? receivedAtMs : (last?.time.clockWentBackAtMs ?? 0),
  };
  return { time, fetchedMs };
}

function isFromFuture({ asOfMs, fetchedMs, receivedAtMs }: PageTimes): boolean {
  if (asOfMs === null) return false;
  if (fetchedMs === null) return asOfMs > receivedAtMs + MAX_CLOCK_OFFSET_MS;
  return asOfMs > fetchedMs + FUTURE_TOLERANCE_MS;
}

function ageMs({ asOfMs, fetchedMs, requestedAtMs }: PageTimes): number {
  return asOfMs === null ? 0 : Math.max(0, (fetchedMs ?? requestedAtMs) - asOfMs);
}

function latestMs(page: PageTimes): number {
  return page.receivedAtMs - (page.fetchedMs === null ? 0 : ageMs(page));
}

function spanOf(times: (number | null)[]): SnapshotTime['warehouse'] {
  if (!times.every((timeMs) => timeMs !== null)) return null;
  return { earliestMs: Math.min(...times), latestMs: Math.max(...times) };
}
