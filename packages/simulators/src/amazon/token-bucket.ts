/** Amazon's kind of rate limit. It starts full. */
export class TokenBucket {
  private tokens: number;
  private filledAtMs: number | null = null;

  constructor(
    private readonly perSecond: number,
    private readonly burst: number,
  ) {
    this.tokens = burst;
  }

  /** 0 admits a request. More is how long until one would be admitted. */
  admit(nowMs: number): number {
    const gained = ((nowMs - (this.filledAtMs ?? nowMs)) * this.perSecond) / 1000;
    this.tokens = Math.min(this.burst, this.tokens + gained);
    this.filledAtMs = nowMs;
    if (this.tokens < 1) return ((1 - this.tokens) * 1000) / this.perSecond;
    this.tokens -= 1;
    return 0;
  }
}
