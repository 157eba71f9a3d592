import type { IncomingMessage } from 'node:http';
import { invalidField, LIMITS, ProblemError } from '@holdfast/contracts';
import { v4 as uuid } from 'uuid';

const CORRELATION_ID = new RegExp(`^[!-~]{1,${LIMITS.idLength}}$`);

/** The caller's own, unless there is none or it is not valid. */
export function correlationIdOf({ headers }: IncomingMessage): string {
  const sent = headers['x-correlation-id'];
  return typeof sent === 'string' && CORRELATION_ID.test(sent) ? sent : uuid();
}

export function requireOwnId({ headers }: IncomingMessage, correlationId: string): void {
  const sent = headers['x-correlation-id'];
  if (sent === undefined || sent === correlationId) return;
  const message = `Expected 1 to ${LIMITS.idLength} printable ASCII characters, with no space`;
  throw new ProblemError(invalidField('X-Correlation-Id', message));
}
