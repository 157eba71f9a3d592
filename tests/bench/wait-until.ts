import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MS = 100;
const PATIENCE_MS = 10 * 60_000;

export async function waitUntil(
  what: string,
  isDone: () => boolean | Promise<boolean>,
  signal: AbortSignal,
): Promise<void> {
  const untilMs = performance.now() + PATIENCE_MS;
  while (!(await isDone())) {
    if (performance.now() > untilMs) throw new Error(`Waited ten minutes for ${what}.`);
    await sleep(POLL_MS, undefined, { signal });
  }
}
