import { setTimeout as delay } from 'node:timers/promises';
import type { Request, RequestHandler, Response } from 'express';
import { seededRandom } from '../books/seeded-random.ts';
import type { Options } from './options.ts';
import type { Answer, Protocol } from './protocol.ts';
import { Script, type Route, type Step } from './script.ts';
import { SlidingWindow } from './sliding-window.ts';

export interface TrafficStats {
  /** All that arrived, whatever the answer. */
  requests: number;
  /** 429s for passing the rate limit. Scripted ones are not counted. */
  throttled: number;
  /** 500s that `errorRate` caused. */
  errors: number;
  /** Requests that the rate limit let through. */
  byRoute: Record<Route, number>;
}

/** All that comes between a caller and the books: the rate limit, latency, errors and scripts. */
export class Traffic {
  readonly script = new Script();
  readonly stats: TrafficStats = {
    requests: 0,
    throttled: 0,
    errors: 0,
    byRoute: { inventory: 0, order: 0, orders: 0, cancel: 0 },
  };
  latencyMs: number;
  errorRate: number;
  private readonly window: SlidingWindow | null;
  private readonly random: () => number;

  constructor({ latencyMs, errorRate, rateLimit, seed }: Options) {
    this.latencyMs = latencyMs;
    this.errorRate = errorRate;
    this.window = rateLimit ? new SlidingWindow(rateLimit) : null;
    this.random = seededRandom(seed);
  }

  limit(protocol: Protocol): RequestHandler {
    return (request, response, next) => {
      this.stats.requests += 1;
      const nowMs = performance.now();
      const waitMs = protocol.admit?.(request, nowMs) ?? this.window?.admit(nowMs) ?? 0;
      if (waitMs === 0) {
        next();
        return;
      }
      this.stats.throttled += 1;
      send(response, protocol.throttled(waitMs));
    };
  }

  serve(route: Route, work: (request: Request) => Answer): RequestHandler {
    return async (request, response) => {
      this.stats.byRoute[route] += 1;
      const step = this.script.next(route) ?? this.chanceError();
      const works = step.work ?? (step.status === undefined && step.body === undefined);
      const answer = works ? work(request) : { status: 200, body: {} };
      await step.gate?.();
      const delayMs = step.delayMs ?? this.latencyMs;
      if (delayMs > 0) await delay(delayMs, undefined, { ref: false });
      if (step.reset) request.socket.destroy();
      else send(response, answer, step);
    };
  }

  private chanceError(): Step {
    if (this.random() >= this.errorRate) return {};
    this.stats.errors += 1;
    return { status: 500, body: { error: 'Simulated failure' }, work: this.random() < 0.5 };
  }
}

export function send(response: Response, answer: Answer, step: Step = {}): void {
  const { status = answer.status, body = answer.body } = step;
  response.status(status).set({ ...answer.headers, ...step.headers });
  if (typeof body === 'string') response.send(body);
  else response.json(body);
}
