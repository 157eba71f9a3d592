import type { GrantedRefund, Quote } from '@holdfast/contracts';
import { shareOf } from '../pricing/shares.ts';

type Split = Pick<GrantedRefund, 'amount' | 'storeCredit' | 'pointsValue' | 'pointsReturned'>;

/** Shares `value` among money, credit and points as they paid, after `before` has gone back. */
export function splitRefund(quote: Quote, before: number, value: number): Split {
  const [from, to] = [splitOfFirst(quote, before), splitOfFirst(quote, before + value)];
  return {
    amount: to.amount - from.amount,
    storeCredit: to.storeCredit - from.storeCredit,
    pointsValue: to.pointsValue - from.pointsValue,
    pointsReturned: to.pointsReturned - from.pointsReturned,
  };
}

/** Points are earned by money, so they go as it goes back. */
export function pointsReversedBy(quote: Quote, refundedBefore: number, amount: number): number {
  return shareOf(quote.pointsToEarn, quote.amountDue, refundedBefore, amount);
}

/** No part falls as `value` grows, and at the grand total each is all that it gave. */
function splitOfFirst(quote: Quote, value: number): Split {
  const { grandTotal, amountDue, storeCreditUsed } = quote;
  const amount = shareOf(amountDue, grandTotal, 0, value);
  const storeCredit = shareOf(storeCreditUsed, grandTotal - amountDue, 0, value - amount);
  const pointsValue = value - amount - storeCredit;
  const pointsReturned = shareOf(quote.pointsRedeemed, quote.pointsValue, 0, pointsValue);
  return { amount, storeCredit, pointsValue, pointsReturned };
}
