import { ProblemError, type Settings } from '@holdfast/contracts';
import { LRUCache } from 'lru-cache';
import type { Caller } from '../access/caller.ts';
import { addressKey } from './rate-limit.ts';

const MAX_GUESSERS = 100_000;

/** Runs a request that names a coupon, unless its caller has named too many unknown ones. */
export type TryCoupon = <Answer>(request: () => Promise<Answer>) => Promise<Answer>;

interface Guesser {
  failures: number;
  endsAtMs: number;
  inFlight: number;
  waiting: (() => void)[];
}

/**
 * Counts unknown codes in fixed windows. A caller has no more tries in flight than failures left,
 * and the rest wait their turn, so a burst neither passes the limit nor turns good codes away.
 */
export class CouponGuesses {
  private readonly guessers = new LRUCache<string, Guesser>({ max: MAX_GUESSERS });

  constructor(
    private readonly limit: Settings['promotions']['couponGuesses'],
    private readonly nowMs = (): number => performance.now(),
  ) {}

  /** A guest can take a new session at will, so guests count by their address. */
  for(caller: Pick<Caller, 'type' | 'owner'>, client: { ip?: string | undefined }): TryCoupon {
    return (request) => {
      if (caller.type === 'operator') return request();
      return this.run(caller.type === 'customer' ? caller.owner : addressKey(client.ip), request);
    };
  }

  private async run<Answer>(key: string, request: () => Promise<Answer>): Promise<Answer> {
    const guesser = this.guessers.get(key) ?? {
      failures: 0,
      endsAtMs: 0,
      inFlight: 0,
      waiting: [],
    };
    this.guessers.set(key, guesser);
    while (guesser.inFlight >= this.failuresLeft(guesser)) {
      if (guesser.inFlight === 0) throw this.refusal(guesser);
      await new Promise<void>((resolve) => guesser.waiting.push(resolve));
    }
    guesser.inFlight += 1;
    try {
      return await request();
    } catch (error) {
      if (error instanceof ProblemError && error.problem.code === 'UNKNOWN_COUPON') {
        this.countFailure(guesser);
      }
      throw error;
    } finally {
      guesser.inFlight -= 1;
      for (const wake of guesser.waiting.splice(0)) wake();
    }
  }

  private failuresLeft({ failures, endsAtMs }: Guesser): number {
    return this.limit.maxFailures - (this.nowMs() < endsAtMs ? failures : 0);
  }

  private countFailure(guesser: Guesser): void {
    const nowMs = this.nowMs();
    if (nowMs >= guesser.endsAtMs) {
      guesser.failures = 0;
      guesser.endsAtMs = nowMs + this.limit.per;
    }
    guesser.failures += 1;
  }

  private refusal({ failures, endsAtMs }: Guesser): ProblemError {
    const retryAfter = Math.max(1, Math.ceil((endsAtMs - this.nowMs()) / 1000));
    const detail = `${failures} unknown coupon codes were tried. Wait ${retryAfter} s.`;
    return new ProblemError({ code: 'RATE_LIMITED', detail, retryAfter });
  }
}
