import type { Settings } from '@holdfast/contracts';

const MINUTE_MS = 60_000;

/** Asking Intl costs more than pricing a cart, and a day begins only on a whole minute. */
const calendars = new Map<string, { format: Intl.DateTimeFormat; minute: number; day: string }>();

/** The date in the shop's time zone, as in 2026-12-24. */
export function dayOf(nowMs: number, { promotions: { timeZone } }: Settings): string {
  const minute = Math.floor(nowMs / MINUTE_MS);
  const last = calendars.get(timeZone);
  if (last?.minute === minute) return last.day;
  const format =
    last?.format ??
    new Intl.DateTimeFormat('en', { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' });
  const parts = new Map(format.formatToParts(nowMs).map(({ type, value }) => [type, value]));
  const day = [parts.get('year'), parts.get('month'), parts.get('day')].join('-');
  calendars.set(timeZone, { format, minute, day });
  return day;
}
