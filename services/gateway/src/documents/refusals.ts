import { STATUS_CODES } from 'node:http';
import {
  alternative,
  cart,
  PROBLEM_STATUS,
  quote,
  units,
  type ProblemCode,
} from '@holdfast/contracts';
import { z } from 'zod';
import { PROBLEM_TYPE, problemDetails } from '../http/problem-details.ts';
import type { Route } from '../routes/route.ts';
import { problemHeadersOf, takesIdempotencyKey } from './headers.ts';
import { capitalized, type JsonSchema } from './named-schemas.ts';

export const problem = problemDetails
  .extend({
    batchId: z.string().optional(),
    requested: units.optional(),
    maxPerCart: units.optional(),
    alternatives: z.array(alternative).optional(),
    cart: cart.optional(),
    quote: quote.optional(),
    retryAfter: z.int().optional().describe('Seconds to wait.'),
  })
  .describe('RFC 9457 problem details. Branch on `code`; `detail` is for people.');

export interface Refusal {
  status: number;
  /** Routes that refuse alike share one component. */
  name: string;
  codes: ProblemCode[];
}

export function refusalsOf(route: Route): Refusal[] {
  const all = [...new Set([...pipelineProblems(route), ...(route.problems ?? [])])].sort();
  return [...new Set(all.map((code) => PROBLEM_STATUS[code]))].map((status) => {
    const codes = all.filter((code) => PROBLEM_STATUS[code] === status);
    return { status, codes, name: codes.map(pascalCase).join('Or') };
  });
}

export function describeRefusal({ status, codes }: Refusal, problemReference: JsonSchema): object {
  const narrowed = { type: 'object', properties: { code: { type: 'string', enum: codes } } };
  const title = STATUS_CODES[status];
  return {
    description: codes.map((code) => `\`${code}\``).join(', '),
    headers: problemHeadersOf(status),
    content: {
      [PROBLEM_TYPE]: {
        schema: { allOf: [problemReference, narrowed] },
        example: { type: 'about:blank', title, status, code: codes[0], detail: '…' },
      },
    },
  };
}

/** Those of limits, access and validation, which come before a route's handler. */
function pipelineProblems(route: Route): ProblemCode[] {
  const codes: ProblemCode[] = ['INVALID_REQUEST', 'INTERNAL_ERROR', 'UNAVAILABLE'];
  if (route.access === 'probe') return codes;
  codes.push('UNAUTHENTICATED', 'RATE_LIMITED');
  if (route.access === 'signed') return [...codes, 'PAYLOAD_TOO_LARGE'];
  if (route.access === 'operator') codes.push('FORBIDDEN');
  if (route.method !== 'GET') codes.push('PAYLOAD_TOO_LARGE', 'UNSUPPORTED_MEDIA_TYPE');
  if (takesIdempotencyKey(route)) codes.push('IDEMPOTENCY_KEY_REUSED');
  return codes;
}

function pascalCase(code: string): string {
  return code.toLowerCase().split('_').map(capitalized).join('');
}
