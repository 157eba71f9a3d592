import pg from 'pg';

/** SQLSTATE: connection trouble, lack of resources, a shutdown, or a table that is missing. */
const SERVER_OUTAGE = /^(08|53|57|42P01|3F000)/;
const NETWORK_ERROR = /^E[A-Z_]+$/;
const DRIVER_OUTAGE = /connection (terminated|error)|timeout|not queryable/i;

/** Whether a failed read is worth trying again later. */
export function isOutage(error: unknown): boolean {
  if (error instanceof pg.DatabaseError) return SERVER_OUTAGE.test(error.code ?? '');
  if (!(error instanceof Error)) return false;
  const code = 'code' in error ? String(error.code) : '';
  return 'syscall' in error ? NETWORK_ERROR.test(code) : DRIVER_OUTAGE.test(error.message);
}

export function isMissingTable(error: unknown): boolean {
  return error instanceof pg.DatabaseError && /^(42P01|3F000)$/.test(error.code ?? '');
}
