import type { z } from 'zod';
import type { Answer } from '../warehouse/protocol.ts';

const CODES: Record<number, string> = {
  400: 'InvalidInput',
  403: 'Unauthorized',
  404: 'NotFound',
  429: 'QuotaExceeded',
};

export function refusal(status: number, message: string): Answer {
  const code = CODES[status] ?? (status < 500 ? 'InvalidInput' : 'InternalFailure');
  return { status, body: { errors: [{ code, message }] } };
}

export function invalidInput({ issues }: z.ZodError): Answer {
  return refusal(
    400,
    issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('; '),
  );
}
