import { invalidField } from '@holdfast/contracts';
import type { Bounds, CouponRefusal, Problem, Settings } from '@holdfast/contracts';
import { rowId, type Table, type View } from '@holdfast/runtime/rules';
import { isGuest } from './basket.ts';
import { dayOf } from './calendar.ts';
import { UNUSED, usesOn, type Counter, type Counters } from './counters.ts';

/** A campaign or a coupon. */
export type Bounded = Bounds & { id: string };

export interface Occasion {
  view: View;
  settings: Settings;
  /** Lifts each limit that was drawn on at or after this time, to learn what a buyer has lost. */
  liftedSinceMs?: number;
}

export const NO_BOUNDS: Bounds = {
  active: true,
  startsAt: null,
  endsAt: null,
  usageLimitTotal: null,
  usageLimitPerCustomer: null,
  usageLimitPerDay: null,
  budget: null,
};

export function backwardDates({ startsAt, endsAt }: Bounds): Problem | null {
  if (startsAt === null || endsAt === null || Date.parse(startsAt) < Date.parse(endsAt))
    return null;
  return invalidField('endsAt', `Expected a time after ${startsAt}, not ${endsAt}`);
}

export function notRunning(
  { active, startsAt, endsAt }: Bounds,
  nowMs: number,
): 'COUPON_INACTIVE' | 'COUPON_NOT_STARTED' | 'COUPON_EXPIRED' | null {
  if (!active) return 'COUPON_INACTIVE';
  if (startsAt !== null && nowMs < Date.parse(startsAt)) return 'COUPON_NOT_STARTED';
  return endsAt !== null && nowMs >= Date.parse(endsAt) ? 'COUPON_EXPIRED' : null;
}

/** The limits that all buyers share. A counter is read only if there is such a limit. */
export function sharedLimitReached(
  occasion: Occasion,
  { id, usageLimitTotal, usageLimitPerDay, budget }: Bounded,
  { inAll }: Counters,
): CouponRefusal | null {
  if (usageLimitTotal === null && usageLimitPerDay === null && budget === null) return null;
  const counter = counted(occasion, inAll, id);
  if (counter.uses >= (usageLimitTotal ?? Infinity)) return 'COUPON_USED_UP';
  if (counter.spent >= (budget ?? Infinity)) return 'COUPON_BUDGET_SPENT';
  if (usageLimitPerDay === null) return null;
  const today = dayOf(occasion.view.nowMs, occasion.settings);
  return usesOn(today, counter) >= usageLimitPerDay ? 'COUPON_DAILY_LIMIT_REACHED' : null;
}

/** A guest can take a new session at will, so no such limit would hold for one. */
export function ownLimitReached(
  occasion: Occasion,
  { id, usageLimitPerCustomer }: Bounded,
  { byCustomer }: Counters,
  owner: string,
): CouponRefusal | null {
  if (usageLimitPerCustomer === null) return null;
  if (isGuest(owner)) return 'COUPON_NEEDS_SIGN_IN';
  const { uses } = counted(occasion, byCustomer, rowId(id, owner));
  return uses >= usageLimitPerCustomer ? 'COUPON_CUSTOMER_LIMIT_REACHED' : null;
}

export function budgetLeft(occasion: Occasion, { id, budget }: Bounded, of: Counters): number {
  return budget === null ? Infinity : budget - counted(occasion, of.inAll, id).spent;
}

function counted(
  { view, liftedSinceMs = Infinity }: Occasion,
  table: Table<Counter>,
  id: string,
): Counter {
  const counter = view.get(table, id);
  return counter && counter.lastUsedAtMs < liftedSinceMs ? counter : UNUSED;
}
