import { PROBLEM_STATUS, type ProblemCode } from '@holdfast/contracts';
import { Counter, Histogram, Registry } from 'prom-client';

const LATENCY_BUCKETS_S = [0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10];

/** What this gateway counts of its own requests. No label takes its value from a caller. */
export class RequestMetrics {
  readonly registry = new Registry();
  private readonly durations = new Histogram({
    name: 'holdfast_http_request_duration_seconds',
    help: 'Time from the start of a route to its answer.',
    labelNames: ['route'],
    buckets: LATENCY_BUCKETS_S,
    registers: [this.registry],
  });
  private readonly refusals = new Counter({
    name: 'holdfast_http_refusals_total',
    help: 'Requests that were answered with a problem.',
    labelNames: ['code'],
    registers: [this.registry],
  });

  constructor() {
    // Prometheus sees no increase in a series that begins at one.
    for (const code of Object.keys(PROBLEM_STATUS)) this.refusals.inc({ code }, 0);
  }

  count(route: string, durationMs: number, code: ProblemCode | undefined): void {
    this.durations.observe({ route }, durationMs / 1000);
    if (code !== undefined) this.refusals.inc({ code });
  }
}
