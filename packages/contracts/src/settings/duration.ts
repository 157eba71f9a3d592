import { z } from 'zod';

const UNIT_MS: Record<string, number> = { ms: 1, s: 1e3, m: 60e3, h: 3600e3, d: 86_400e3 };
const MAX_MS = 3650 * 86_400e3;
const EXPECTED = 'Expected a duration such as 250ms, 30s, 10m, 2h or 7d';

/** Reads `30s` as 30000. */
export const duration = z.string(EXPECTED).transform((written, context): number => {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?)(ms|s|m|h|d)$/.exec(written) ?? [];
  const durationMs = Math.round(Number(amount) * (UNIT_MS[unit] ?? NaN));
  if (durationMs <= MAX_MS) return durationMs;
  const expected = Number.isNaN(durationMs) ? EXPECTED : 'Expected at most 3650d';
  context.addIssue(`${expected}, received ${JSON.stringify(written)}`);
  return z.NEVER;
});

export const positiveDuration = duration.refine((ms) => ms > 0, 'Expected more than 0');

/** A duration that a timer waits out. */
export const interval = positiveDuration.refine((ms) => ms <= 7 * 86_400e3, 'Expected at most 7d');
