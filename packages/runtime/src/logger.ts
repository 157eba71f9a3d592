import { pino, type DestinationStream, type Logger } from 'pino';
import { redact } from './redaction.ts';

export type { Logger };

/** JSON lines on standard error, from the level in HOLDFAST_LOG_LEVEL up. */
export function createLogger(name: string, output: DestinationStream = process.stderr): Logger {
  const level = process.env.HOLDFAST_LOG_LEVEL || 'info';
  const levels = [...Object.keys(pino.levels.values), 'silent'];
  if (!levels.includes(level)) {
    throw new Error(`HOLDFAST_LOG_LEVEL is "${level}". Expected one of ${levels.join(', ')}.`);
  }
  return pino(
    {
      name,
      level,
      base: { pid: process.pid },
      formatters: { log: (facts) => redact(facts) as Record<string, unknown> },
      serializers: { msg: (message: unknown) => redact(message) },
    },
    output,
  );
}

/** Only the message: drivers attach queries and credentials to their errors. */
export function reasonOf(error: unknown): string {
  if (error instanceof AggregateError && error.message === '') return reasonOf(error.errors[0]);
  return typeof error === 'object' && error !== null && 'message' in error
    ? String(error.message)
    : String(error);
}
