import { event, type GrantedRefund } from '@holdfast/contracts';
import { derivedId, type Draft } from '@holdfast/runtime/rules';
import { pointsLedger } from '../loyalty/ledger.ts';
import { agreedQuote, type Order } from '../orders/order.ts';
import { enter } from '../tender/ledger.ts';
import { returnTender } from '../tender/tender.ts';
import { pointsReversedBy, splitRefund } from './split-refund.ts';
import { valueOwed, valueReturned, worthOf } from './undone-value.ts';

/** Gives back whatever a released order owes, which may be nothing. */
export function refundWhatIsOwed(
  draft: Draft,
  order: Order,
  reason: 'cancellation' | 'shortage',
): void {
  const owed = valueOwed(order);
  if (worthOf(owed) === 0) return;
  const quote = agreedQuote(order);
  const split = splitRefund(quote, valueReturned(order), worthOf(owed));
  const refunded = order.refunds.reduce((sum, { amount }) => sum + amount, 0);
  const pointsReversed = pointsReversedBy(quote, refunded, split.amount);
  grant(draft, order, { reason, ...owed, ...split, pointsReversed });
}

/** The order's points and credit went back when it was withdrawn, and it earned nothing. */
export function refundLatePayment(draft: Draft, order: Order, amount: number): void {
  const nothingElse = { storeCredit: 0, pointsValue: 0, pointsReturned: 0, pointsReversed: 0 };
  grant(draft, order, { reason: 'late', lines: [], charges: 0, amount, ...nothingElse });
}

function grant(draft: Draft, order: Order, refund: Omit<GrantedRefund, 'refundId'>): void {
  const { orderId, owner, payment } = order;
  const { amount, reason, pointsReturned, storeCredit, pointsReversed } = refund;
  // If it is granted again after a restore, Stripe's own list shows that it was made.
  const refundId = derivedId(orderId, 'refund', order.refunds.length, amount);
  const name = { orderId, owner, refundId };
  const { currency } = agreedQuote(order);
  draft.record(event('ORDER_REFUND_GRANTED', { ...name, ...refund, currency }));
  if (payment && amount > 0) {
    const { paymentId } = payment;
    draft.record(event('REFUND_REQUESTED', { ...name, paymentId, amount, reason }));
  }
  returnTender(draft, order, { pointsRedeemed: pointsReturned, storeCreditUsed: storeCredit });
  // Points that are spent already leave a debt. To forgive it would be to mint them.
  enter(draft, pointsLedger, { owner, orderId, amount: -pointsReversed, reason: 'reversed' });
}
