/** A wrong header must not stop a shop's orders for days. */
const MAX_WAIT_MS = 60 * 60_000;

/**
 * Reads `Retry-After`, in seconds or as a date. A date is on the warehouse's clock, so it is
 * counted from the answer's own `Date` where there is one.
 */
export function retryAfterMs(
  retryAfter: string | undefined,
  date: string | undefined,
  nowMs: number,
): number | null {
  const written = retryAfter?.trim() ?? '';
  const waitMs = /^\d+(\.\d+)?$/.test(written)
    ? Math.ceil(Number(written) * 1000)
    : (httpDateMs(written) ?? NaN) - (httpDateMs(date ?? '') ?? nowMs);
  return Number.isNaN(waitMs) ? null : Math.min(Math.max(waitMs, 0), MAX_WAIT_MS);
}

export function httpDateMs(written: string): number | null {
  // Date.parse alone finds a date in almost anything, such as "-5".
  const timeMs = written.endsWith(' GMT') ? Date.parse(written) : NaN;
  return Number.isNaN(timeMs) ? null : timeMs;
}
