/** Admits at most `maxRequests` in any span of `perMs`. A refused request takes no place. */
export class SlidingWindow {
  /** A ring of the last admissions. */
  private readonly admittedAtMs: number[] = [];
  private oldest = 0;

  constructor(private readonly limit: { maxRequests: number; perMs: number }) {}

  /** Returns 0 if the request is admitted, and otherwise how long until one would be. */
  admit(nowMs: number): number {
    const waitMs = (this.admittedAtMs[this.oldest] ?? -Infinity) + this.limit.perMs - nowMs;
    if (waitMs > 0) return waitMs;
    this.admittedAtMs[this.oldest] = nowMs;
    this.oldest = (this.oldest + 1) % this.limit.maxRequests;
    return 0;
  }
}
