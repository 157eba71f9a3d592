export const LONG_QUEUE = 50;
const MAX_CALLS_AT_ONCE = 16;

/**
 * One at a time, orders arrive strictly oldest first. A long queue would never drain at that pace
 * during a sale, so its oldest go together, unless the warehouse cannot be reached at all.
 */
export function callsToStart(waiting: number, inFlight: number, isUnreachable: boolean): number {
  const wanted = waiting >= LONG_QUEUE && !isUnreachable ? waiting : 1;
  return Math.min(wanted, waiting, MAX_CALLS_AT_ONCE - inFlight);
}
