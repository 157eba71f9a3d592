import { toIsoTime, type RateBudget } from '@holdfast/contracts';
import type { Reader } from '../declaration/reader.ts';
import type { PaceTerms } from '../declaration/worker.ts';
import { IDLE_PACE, paces, slotsTaken } from './pace.ts';

export type Share = Pick<PaceTerms, 'name' | 'limit'>;

/** How much of its limit the pacer with these terms is using. */
export async function readBudget(reader: Reader, { name, limit }: Share): Promise<RateBudget> {
  const pace = (await reader.get(paces, name)) ?? IDLE_PACE;
  const nowMs = reader.nowMs();
  return {
    limit,
    used: limit ? slotsTaken(pace, nowMs) : 0,
    pausedUntil: pace.pausedUntilMs > nowMs ? toIsoTime(pace.pausedUntilMs) : null,
  };
}
