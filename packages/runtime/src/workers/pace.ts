import { defineTable } from '../declaration/table.ts';

export interface RateLimit {
  maxRequests: number;
  perMs: number;
}

/**
 * Our use of someone's sliding window. They may count a request at any moment between its start
 * and its end, so it takes a slot from before the start until one window after the end.
 */
export interface Pace {
  inFlight: number;
  cooling: { freeAtMs: number; count: number }[];
  pausedUntilMs: number;
}

export const IDLE_PACE: Pace = { inFlight: 0, cooling: [], pausedUntilMs: 0 };

export const paces = defineTable<Pace>({ name: 'pace' });

/** Times are rounded up to this part of the window, which keeps the row small at any limit. */
const STEPS_IN_WINDOW = 50;

/** When a request may start. Infinity means once one in flight has ended. */
export function nextStartMs(pace: Pace, limit: RateLimit | null, nowMs: number): number {
  const earliestMs = Math.max(nowMs, pace.pausedUntilMs);
  if (!limit) return earliestMs;
  let taken = pace.inFlight;
  for (const { freeAtMs, count } of pace.cooling.toSorted((a, b) => b.freeAtMs - a.freeAtMs)) {
    if (taken >= limit.maxRequests) break;
    taken += count;
    if (taken >= limit.maxRequests) return Math.max(earliestMs, freeAtMs);
  }
  return taken >= limit.maxRequests ? Infinity : earliestMs;
}

export function slotsTaken({ inFlight, cooling }: Pace, nowMs: number): number {
  return cooling.reduce(
    (sum, { freeAtMs, count }) => sum + (freeAtMs > nowMs ? count : 0),
    inFlight,
  );
}

export function started(pace: Pace): Pace {
  return { ...pace, inFlight: pace.inFlight + 1 };
}

export function ended(pace: Pace, count: number, { perMs }: RateLimit, nowMs: number): Pace {
  const stepMs = Math.ceil(perMs / STEPS_IN_WINDOW);
  const freeAtMs = (Math.floor((nowMs + perMs) / stepMs) + 1) * stepMs;
  const sameStep = pace.cooling.find((slots) => slots.freeAtMs === freeAtMs);
  const others = pace.cooling.filter((slots) => slots !== sameStep && slots.freeAtMs > nowMs);
  const cooling = [...others, { freeAtMs, count: count + (sameStep?.count ?? 0) }];
  // A restarted worker has already ended the requests that its last run left in flight.
  return { ...pace, inFlight: Math.max(0, pace.inFlight - count), cooling };
}

export function paused(pace: Pace, untilMs: number): Pace {
  return { ...pace, pausedUntilMs: Math.max(pace.pausedUntilMs, untilMs) };
}
