import { ProblemError } from '@holdfast/contracts';
import { unavailable } from '@holdfast/runtime';
import { RouteShare } from './route-share.ts';

/** For all bodies in flight together. Parsed and sent on, they take a few times this. */
export const MAX_BODY_BYTES = 32 * 1024 * 1024;
/** So much of each body is not counted, so that large ones cannot keep out everyday requests. */
const FREE_BODY_BYTES = 16 * 1024;

/** One request's share of the gateway. */
export interface Place {
  /** Makes room for a body that has grown to this size, or throws. */
  holdBody(byteCount: number): void;
  leave(): void;
}

/** A 503 for lack of room. */
export class Overloaded extends ProblemError {
  constructor(limit: string) {
    super(unavailable(`This gateway is at its limit of ${limit}.`));
  }
}

/**
 * Bounds what is in flight, so that overload is a quick 503 and not a growing queue. One route gets
 * half of the places at most, so that a rush on it leaves room for checkouts and operators.
 */
export class Admission {
  private inFlight = 0;
  private bodyBytes = 0;
  private readonly shares = new Map<string, RouteShare>();
  private onDrained: (() => void) | undefined;

  constructor(
    private readonly maxInFlight: number,
    private readonly timeoutMs: number,
  ) {}

  get draining(): boolean {
    return this.onDrained !== undefined;
  }

  enter(routeName: string): Place {
    if (this.draining) throw new ProblemError(unavailable('This gateway is stopping.'));
    if (this.inFlight >= this.maxInFlight) {
      throw new Overloaded(`${this.maxInFlight} requests in flight`);
    }
    const share = this.shareOf(routeName);
    if (share.inFlight >= share.places) {
      throw new Overloaded(`${share.places} requests in flight on this route`);
    }
    this.inFlight += 1;
    share.inFlight += 1;
    const [queueLength, enteredAtMs] = [share.inFlight, performance.now()];
    let heldBytes = 0;
    return {
      holdBody: (byteCount) => {
        const moreBytes = Math.max(0, byteCount - FREE_BODY_BYTES) - heldBytes;
        if (this.bodyBytes + moreBytes > MAX_BODY_BYTES) {
          throw new Overloaded(`${MAX_BODY_BYTES} bytes of bodies in flight`);
        }
        this.bodyBytes += moreBytes;
        heldBytes += moreBytes;
      },
      leave: () => {
        this.bodyBytes -= heldBytes;
        this.inFlight -= 1;
        share.inFlight -= 1;
        share.learn(queueLength, performance.now() - enteredAtMs);
        if (this.inFlight === 0) this.onDrained?.();
      },
    };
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

  private shareOf(routeName: string): RouteShare {
    let share = this.shares.get(routeName);
    if (!share) {
      share = new RouteShare(Math.ceil(this.maxInFlight / 2), this.timeoutMs / 3);
      this.shares.set(routeName, share);
    }
    return share;
  }
}
