import type { Draft } from '@holdfast/runtime/rules';
import { balanceOf, defineLedger, enter } from '../tender/ledger.ts';

export const creditLedger = defineLedger({
  name: 'credit',
  type: 'STORE_CREDIT_CHANGED',
  shortOf: (wanted, balance) => ({
    code: 'INSUFFICIENT_CREDIT',
    detail: `That takes ${wanted} of store credit, but the balance is ${balance}. Choose less.`,
    available: balance,
  }),
});

/** A guest's credit would be lost with the session, so it follows them when they sign in. */
export function moveCredit(draft: Draft, guest: string, customer: string): void {
  const amount = balanceOf(draft, creditLedger, guest);
  enter(draft, creditLedger, { owner: guest, amount: -amount, reason: 'merge', orderId: null });
  enter(draft, creditLedger, { owner: customer, amount, reason: 'merge', orderId: null });
}
