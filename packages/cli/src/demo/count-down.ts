import { setTimeout as delay } from 'node:timers/promises';

const POLL_MS = 100;
const PATIENCE_MS = 30_000;

/**
 * Waits until nothing is left, for as long as what is left keeps falling. It gives up without an
 * error, since the caller reports what it then finds.
 */
export async function countDown(
  countLeft: () => number | Promise<number>,
  signal: AbortSignal,
): Promise<boolean> {
  let fewest = Infinity;
  let fellAtMs = performance.now();
  for (let left = await countLeft(); left > 0; left = await countLeft()) {
    if (left < fewest) [fewest, fellAtMs] = [left, performance.now()];
    if (performance.now() - fellAtMs > PATIENCE_MS) return false;
    await delay(POLL_MS, undefined, { signal });
  }
  return true;
}
