import { pino, type Logger } from 'pino';

export type { Logger };

/** JSON lines on standard error, from the level in HOLDFAST_LOG_LEVEL up. */
export function createLogger(name: string): Logger {
  const level = process.env.HOLDFAST_LOG_LEVEL || 'info';
  const levels = [...Object.keys(pino.levels.values), 'silent'];
  if (!levels.includes(level)) {
    throw new Error(`HOLDFAST_LOG_LEVEL is "${level}". Expected one of ${levels.join(', ')}.`);
  }
  return pino({ name, level, base: { pid: process.pid } }, process.stderr);
}

/** Only the message: drivers attach queries and credentials to their errors. */
export function reasonOf(error: unknown): string {
  if (error instanceof AggregateError && error.message === '') return reasonOf(error.errors[0]);
  return typeof error === 'object' && error !== null && 'message' in error
    ? String(error.message)
    : String(error);
}
