/**
 * - `throttled`: the warehouse asked us to slow down, and did nothing.
 * - `notDone`: the request certainly had no effect: no connection, or credentials refused.
 * - `unknown`: it may have had its effect: a timeout, a 5xx, a broken or unreadable answer.
 */
export type FailureKind = 'throttled' | 'notDone' | 'unknown';

export class WarehouseError extends Error {
  constructor(
    readonly kind: FailureKind,
    message: string,
    readonly retryAfterMs: number | null = null,
  ) {
    super(message);
    this.name = 'WarehouseError';
  }
}
