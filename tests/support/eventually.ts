import { setTimeout as sleep } from 'node:timers/promises';

const MAX_PAUSE_MS = 250;

/** Repeats the check until it neither throws nor returns false, and returns what it returned. */
export async function eventually<Result>(
  check: () => Result | Promise<Result>,
  { timeoutMs = 45_000, intervalMs = 50 } = {},
): Promise<Result> {
  const neverTrue = new Error(`Still false after ${timeoutMs} ms: ${check}`);
  const startedAtMs = Date.now();
  for (;;) {
    try {
      const result = await check();
      if (result === false) throw neverTrue;
      return result;
    } catch (error) {
      if (Date.now() >= startedAtMs + timeoutMs) throw error;
    }
    // A long wait asks less often, and leaves the cores to what it waits for.
    const tenthMs = (Date.now() - startedAtMs) / 10;
    await sleep(Math.max(intervalMs, Math.min(tenthMs, MAX_PAUSE_MS)));
  }
}
