import { setTimeout as sleep } from 'node:timers/promises';

/** Repeats the check until it neither throws nor returns false, and returns what it returned. */
export async function eventually<Result>(
  check: () => Result | Promise<Result>,
  { timeoutMs = 45_000, intervalMs = 50 } = {},
): Promise<Result> {
  const neverTrue = new Error(`Still false after ${timeoutMs} ms: ${check}`);
  const giveUpAtMs = Date.now() + timeoutMs;
  for (;;) {
    try {
      const result = await check();
      if (result === false) throw neverTrue;
      return result;
    } catch (error) {
      if (Date.now() >= giveUpAtMs) throw error;
    }
    await sleep(intervalMs);
  }
}
