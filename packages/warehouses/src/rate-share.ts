import type { WarehouseSettings } from '@holdfast/contracts';
import { WarehouseError } from './warehouse-error.ts';

const DEFAULT_PAUSE_MS = 1000;

export interface RateShare {
  name: string;
  limit: { maxRequests: number; perMs: number } | null;
  pauseAfterMs: (error: unknown) => number | null;
}

/** Pulls and orders run in two services, so each gets a fixed share, and together no more. */
export function paceTerms(settings: WarehouseSettings, use: 'pulls' | 'orders'): RateShare {
  const { id: name, rateLimit } = settings;
  if (!rateLimit) return { name, limit: null, pauseAfterMs };
  const { maxRequests: all, per: perMs, pullPercentage } = rateLimit;
  const pulls = Math.min(Math.max(1, Math.round((all * pullPercentage) / 100)), all - 1);
  const maxRequests = use === 'pulls' ? pulls : all - pulls;
  return { name, limit: { maxRequests, perMs }, pauseAfterMs };
}

function pauseAfterMs(error: unknown): number | null {
  if (!(error instanceof WarehouseError) || error.kind !== 'throttled') return null;
  return error.retryAfterMs ?? DEFAULT_PAUSE_MS;
}
