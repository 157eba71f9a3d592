import { event, type RemedyReason } from '@holdfast/contracts';
import type { Draft } from '@holdfast/runtime/rules';
import { enterCredit } from '../credit/ledger.ts';
import { shortUnitsOf, type Shortage } from './shortage.ts';

export function cancelUnits(draft: Draft, shortage: Shortage, reason: RemedyReason): void {
  draft.record(event('SHORTAGE_CANCELLED', { ...shortUnitsOf(shortage), reason }));
}

/** Units that were ordered at no price leave nothing to credit, and are cancelled. */
export function creditUnits(draft: Draft, shortage: Shortage, reason: RemedyReason): void {
  const { orderId, owner, quantity, unitPrice } = shortage;
  const amount = quantity * (unitPrice ?? 0);
  if (amount === 0) return cancelUnits(draft, shortage, reason === 'chosen' ? 'noPrice' : reason);
  draft.record(event('SHORTAGE_CREDITED', { ...shortUnitsOf(shortage), reason, amount }));
  enterCredit(draft, { owner, amount, reason: 'shortage', orderId });
}
