import { event, type Payload } from '@holdfast/contracts';
import type { Draft } from '@holdfast/runtime/rules';
import { holds, type Hold } from './holds.ts';

export function endHold(draft: Draft, hold: Hold, reason: Payload<'HOLD_ENDED'>['reason']): void {
  const { cartId, owner } = hold;
  for (const { productId, picks } of hold.lines) {
    draft.record(event('STOCK_RELEASED', { productId, cartId, picks, reason }));
  }
  draft.record(event('HOLD_ENDED', { cartId, owner, reason }));
}

/** A hold is dead at its deadline, whether or not the clean-up has run. */
export function liveHold(draft: Draft, cartId: string): Hold | undefined {
  const hold = draft.get(holds, cartId);
  if (!hold || draft.nowMs < hold.expiresAtMs) return hold;
  endHold(draft, hold, 'expired');
  return undefined;
}
