import type { Problem, ProblemCode } from '@holdfast/contracts';
import type { Logger, Span, Tracer } from '@holdfast/runtime';
import type { Request } from 'express';
import type { Route } from '../routes/route.ts';
import { RequestMetrics } from './request-metrics.ts';

/** A flash sale gives thousands of these a second, and nothing is wrong. */
const EVERYDAY_REFUSALS: ReadonlySet<ProblemCode> = new Set(['INSUFFICIENT_STOCK', 'RATE_LIMITED']);

const SHED_LOG_EVERY_MS = 1000;

export interface Observation {
  /** Unset if no route takes the request. */
  route: Route | undefined;
  startedAtMs: number;
  span: Span | undefined;
}

/** Counts, logs and traces each request. It never reads a URL or a body, so it leaks neither. */
export class RequestObserver {
  readonly metrics = new RequestMetrics();
  private shedLoggedAtMs = -Infinity;

  constructor(
    private readonly logger: Logger,
    private readonly tracer: Tracer | undefined,
  ) {}

  begin(route: Route | undefined, request: Request): Observation {
    const span =
      this.tracer && route && !isMonitoring(route)
        ? this.tracer.start({
            name: `${route.method} ${route.path}`,
            kind: 'server',
            parent: request.get('traceparent'),
            attributes: { 'http.request.method': request.method, 'http.route': route.path },
          })
        : undefined;
    return { route, startedAtMs: performance.now(), span };
  }

  end(
    { route, startedAtMs, span }: Observation,
    status: number,
    correlationId: string,
    problem?: Problem,
    isShed = false,
  ): void {
    const durationMs = performance.now() - startedAtMs;
    const [name, code] = [route?.name ?? 'none', problem?.code];
    // A probe's 503 is its answer, and no shopper was turned away.
    const refusal = route?.access === 'probe' ? undefined : code;
    this.metrics.count(name, durationMs, refusal);

    const level = isShed ? this.levelOfShed(startedAtMs) : levelOf(status, refusal);
    if (!span && !this.logger.isLevelEnabled(level)) return;
    span?.end(status >= 500 ? code : undefined, {
      'http.response.status_code': status,
      'holdfast.correlation_id': correlationId,
      'holdfast.refusal': code,
    });
    // The detail of a 4xx quotes the caller.
    const reason = status >= 500 ? problem?.detail : undefined;
    const facts = { correlationId, traceId: span?.traceId, route: name, status, code, reason };
    this.logger[level](
      { ...facts, durationMs: Math.round(durationMs) },
      problem ? 'A request was refused' : 'A request was answered',
    );
  }

  /** A line for each would cost more than the refusal, and pile up before a slow reader. */
  private levelOfShed(nowMs: number): 'debug' | 'warn' {
    if (nowMs - this.shedLoggedAtMs < SHED_LOG_EVERY_MS) return 'debug';
    this.shedLoggedAtMs = nowMs;
    return 'warn';
  }
}

function isMonitoring(route: Route): boolean {
  return route.access === 'probe' || 'monitors' in route;
}

function levelOf(status: number, refusal: ProblemCode | undefined): 'debug' | 'info' | 'warn' {
  if (refusal === undefined || EVERYDAY_REFUSALS.has(refusal)) return 'debug';
  return status >= 500 ? 'warn' : 'info';
}
