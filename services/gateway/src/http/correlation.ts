import { invalidField, LIMITS, ProblemError } from '@holdfast/contracts';
import type { Request, Response } from 'express';
import { v4 as uuid } from 'uuid';

const CORRELATION_ID = new RegExp(`^[!-~]{1,${LIMITS.idLength}}$`);

export function correlate(request: Request, response: Response): string {
  const sent = request.get('x-correlation-id');
  if (sent !== undefined && !CORRELATION_ID.test(sent)) {
    const message = `Expected 1 to ${LIMITS.idLength} printable ASCII characters, with no space`;
    throw new ProblemError(invalidField('X-Correlation-Id', message));
  }
  const correlationId = sent ?? uuid();
  response.setHeader('X-Correlation-Id', correlationId);
  return correlationId;
}

/** For a request that reached no route, or whose own id is the fault. */
export function correlateRefusal(request: Request, response: Response): string {
  const sent = request.get('x-correlation-id') ?? '';
  const correlationId = CORRELATION_ID.test(sent) ? sent : uuid();
  response.setHeader('X-Correlation-Id', correlationId);
  return correlationId;
}
