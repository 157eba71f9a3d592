import { STATUS_CODES } from 'node:http';
import { PROBLEM_STATUS, problemSchema, type Problem } from '@holdfast/contracts';
import { z } from 'zod';

export const PROBLEM_TYPE = 'application/problem+json';

/** RFC 9457. The `code` tells problems apart, and a service's further fields pass through. */
export const problemDetails = problemSchema.extend({
  type: z.literal('about:blank'),
  title: z.string(),
  status: z.int(),
  correlationId: z.string().optional(),
});
export type ProblemDetails = z.infer<typeof problemDetails>;

export function toProblemDetails(problem: Problem, correlationId?: string): ProblemDetails {
  const status = PROBLEM_STATUS[problem.code];
  const standard = { type: 'about:blank', title: STATUS_CODES[status] ?? '', status } as const;
  return { ...standard, ...problem, ...standard, correlationId };
}

export function problemHeaders({ status, retryAfter }: ProblemDetails): Record<string, string> {
  if (status === 401) return { 'WWW-Authenticate': 'Bearer' };
  if (status !== 429 && status !== 503) return {};
  return { 'Retry-After': typeof retryAfter === 'number' ? String(retryAfter) : '1' };
}
