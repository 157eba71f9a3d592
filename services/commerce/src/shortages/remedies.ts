import { event, type RemedyReason } from '@holdfast/contracts';
import { existing, type Draft } from '@holdfast/runtime/rules';
import { creditLedger } from '../credit/ledger.ts';
import { withShortage } from '../orders/order-changes.ts';
import type { Order } from '../orders/order.ts';
import { orders } from '../orders/orders.ts';
import { valueOwed, worthOf } from '../refunds/undone-value.ts';
import { enter } from '../tender/ledger.ts';
import { shortUnitsOf, type Shortage } from './shortage.ts';

export function cancelUnits(draft: Draft, shortage: Shortage, reason: RemedyReason): void {
  draft.record(event('SHORTAGE_CANCELLED', { ...shortUnitsOf(shortage), reason }));
}

/** Credit takes the place of a refund. Units that cost nothing leave none, and are cancelled. */
export function creditUnits(draft: Draft, shortage: Shortage, reason: RemedyReason): void {
  const { orderId, owner, shortageId } = shortage;
  const order = existing(draft, orders, orderId);
  const without = withShortage(order, shortageId, { remedy: 'credited' });
  const amount = owedForLines(without) - owedForLines(order);
  if (amount === 0) return cancelUnits(draft, shortage, reason === 'chosen' ? 'noPrice' : reason);
  draft.record(event('SHORTAGE_CREDITED', { ...shortUnitsOf(shortage), reason, amount }));
  enter(draft, creditLedger, { owner, amount, reason: 'shortage', orderId });
}

function owedForLines(order: Order): number {
  return worthOf({ ...valueOwed(order), charges: 0 });
}
