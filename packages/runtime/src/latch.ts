/** Wakes one waiter. A ring while nobody waits is kept, so that none is missed. */
export class Latch {
  private rung = false;
  private wake: (() => void) | null = null;

  constructor(private readonly signal?: AbortSignal) {}

  ring(): void {
    this.rung = true;
    this.wake?.();
  }

  /** Ends on a ring, when the time is up, or on abort. */
  async wait(timeoutMs: number): Promise<void> {
    if (!this.rung && !this.signal?.aborted) {
      await new Promise<void>((resolve) => {
        const wake = (): void => {
          clearTimeout(timer);
          this.signal?.removeEventListener('abort', wake);
          this.wake = null;
          resolve();
        };
        const timer = setTimeout(wake, Math.min(Math.max(0, timeoutMs), MAX_TIMER_MS));
        this.signal?.addEventListener('abort', wake);
        this.wake = wake;
      });
    }
    this.rung = false;
  }
}

const MAX_TIMER_MS = 2 ** 31 - 1;

/** Ends early, without an error, on abort. */
export function sleep(durationMs: number, signal?: AbortSignal): Promise<void> {
  return new Latch(signal).wait(durationMs);
}

/** Waits for the work to end, well or not, but no longer than this. */
export async function atMost(timeoutMs: number, work: Promise<unknown>): Promise<void> {
  const latch = new Latch();
  const ring = (): void => latch.ring();
  work.then(ring, ring);
  await latch.wait(timeoutMs);
}
