import { ProblemError } from '@holdfast/contracts';
import { unavailable } from '@holdfast/runtime';

/** Bounds the requests in flight, so that overload is a quick 503 and not a growing queue. */
export class Admission {
  private inFlight = 0;
  private onDrained: (() => void) | undefined;

  constructor(private readonly maxInFlight: number) {}

  get draining(): boolean {
    return this.onDrained !== undefined;
  }

  enter(): void {
    if (this.draining) throw new ProblemError(unavailable('This gateway is stopping.'));
    if (this.inFlight >= this.maxInFlight) {
      const detail = `This gateway is at its limit of ${this.maxInFlight} requests in flight.`;
      throw new ProblemError(unavailable(detail));
    }
    this.inFlight += 1;
  }

  leave(): void {
    this.inFlight -= 1;
    if (this.inFlight === 0) this.onDrained?.();
  }

  /** Admits no more, and resolves once nothing is in flight or the time is up. */
  drain(timeoutMs: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, timeoutMs);
      this.onDrained = () => {
        clearTimeout(timer);
        resolve();
      };
      if (this.inFlight === 0) this.onDrained();
    });
  }
}
