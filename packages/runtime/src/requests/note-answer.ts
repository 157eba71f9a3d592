import {
  PROBLEM_STATUS,
  RUNTIME_QUERIES,
  type Problem,
  type RequestEnvelope,
} from '@holdfast/contracts';
import type { Logger } from '../logger.ts';
import type { Span } from '../tracing/tracer.ts';

/** Logs an answer and ends its span. A refusal is the service at work, and no failure. */
export function noteAnswer(
  logger: Logger,
  { type, correlationId }: RequestEnvelope,
  problem: Problem | undefined,
  span: Span | undefined,
): void {
  const code = problem?.code;
  const failure = problem && PROBLEM_STATUS[problem.code] >= 500 ? problem : undefined;
  span?.end(failure?.code, { 'holdfast.refusal': code });
  // Followers and probes ask again and again while a service stops.
  const level = failure && !(type in RUNTIME_QUERIES) ? 'warn' : 'debug';
  if (!logger.isLevelEnabled(level)) return;
  logger[level](
    { correlationId, traceId: span?.traceId, type, code, reason: failure?.detail },
    problem ? 'A request was refused' : 'A request was answered',
  );
}
