import { STAKE_HISTORY } from '@holdfast/contracts';

export const DAY_MS = 86_400_000;

/** Sums only, so that it does not matter whether a snapshot or its explanation came first. */
export interface Flow {
  /** By how much the warehouse's count went down and up between snapshots. */
  fell: number;
  rose: number;
  /** What snapshots are known to include: our orders, notified increases, and all other losses. */
  ours: number;
  received: number;
  lost: number;
}

/** `day` counts UTC days from 1970. What is 0 is left out. */
export type DailyFlow = { day: number } & Partial<Flow>;

export function dayOf(timeMs: number): number {
  return Math.floor(timeMs / DAY_MS);
}

/** Today, and the whole days of the window before it. */
export function withinWindow(days: readonly DailyFlow[], nowMs: number): DailyFlow[] {
  return days.filter(({ day }) => day >= dayOf(nowMs) - STAKE_HISTORY.windowDays);
}

export function added(
  days: readonly DailyFlow[],
  day: number,
  kind: keyof Flow,
  units: number,
): DailyFlow[] {
  if (units === 0) return [...days];
  const before = days.find((each) => each.day === day) ?? { day };
  const others = days.filter((each) => each !== before);
  return [...others, { ...before, [kind]: (before[kind] ?? 0) + units }];
}

/**
 * A receipt hides the sales that share its snapshot, so what was received and never seen as a rise
 * was sold too. A rise that nothing explains is a delivery without a notice, and undoes no sale.
 */
export function unitsTaken(days: readonly DailyFlow[]): { ourUnits: number; otherUnits: number } {
  const sum = (kind: keyof Flow): number => days.reduce((all, day) => all + (day[kind] ?? 0), 0);
  const left = sum('fell') + Math.max(0, sum('received') - sum('rose'));
  return { ourUnits: sum('ours'), otherUnits: Math.max(0, left - sum('ours') - sum('lost')) };
}
