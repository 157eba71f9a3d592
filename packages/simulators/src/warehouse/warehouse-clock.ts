/**
 * A count as of T includes every change stamped T or earlier, and no other. Both can fall within
 * one millisecond, so a change that follows a count is stamped after it.
 */
export class WarehouseClock {
  private latestMs = -Infinity;
  private countedMs = -Infinity;

  constructor(private offsetMs: number) {}

  /** Makes the clock jump, forward or back. */
  setOffset(offsetMs: number): void {
    const jumpMs = offsetMs - this.offsetMs;
    this.offsetMs = offsetMs;
    this.latestMs += jumpMs;
    this.countedMs += jumpMs;
  }

  nowMs(): number {
    this.latestMs = Math.max(this.latestMs, Date.now() + this.offsetMs);
    return this.latestMs;
  }

  stampCount(): number {
    this.countedMs = this.nowMs();
    return this.countedMs;
  }

  stampChange(): number {
    this.latestMs = Math.max(this.nowMs(), this.countedMs + 1);
    return this.latestMs;
  }
}
