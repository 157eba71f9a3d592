import { event, type Payload } from '@holdfast/contracts';
import { defineTable, type Draft } from '@holdfast/runtime/rules';

type Change = Payload<'STORE_CREDIT_CHANGED'>;

export const creditAccounts = defineTable<{ balance: number }>({
  name: 'credit_accounts',
  key: ['owner'],
  opens: { STORE_CREDIT_CHANGED: () => ({ balance: 0 }) },
  evolve: { STORE_CREDIT_CHANGED: (_, { balance }) => ({ balance }) },
});

/** An entry is never changed or removed. */
export const creditEntries = defineTable<Change & { atMs: number; sequence: number }>({
  name: 'credit_entries',
  key: ['entryId'],
  opens: {
    STORE_CREDIT_CHANGED: (change, { timestamp, position }) => ({
      ...change,
      atMs: timestamp,
      sequence: position,
    }),
  },
  columns: { owner: ({ owner }) => owner, sequence: ({ sequence }) => sequence },
});

export function enterCredit(draft: Draft, entry: Omit<Change, 'entryId' | 'balance'>): void {
  const balance = balanceOf(draft, entry.owner) + entry.amount;
  draft.record(event('STORE_CREDIT_CHANGED', { entryId: draft.newId(), ...entry, balance }));
}

/** A guest's credit would be lost with the session, so it follows them when they sign in. */
export function moveCredit(draft: Draft, guest: string, customer: string): void {
  const amount = balanceOf(draft, guest);
  if (amount === 0) return;
  enterCredit(draft, { owner: guest, amount: -amount, reason: 'merge', orderId: null });
  enterCredit(draft, { owner: customer, amount, reason: 'merge', orderId: null });
}

function balanceOf(draft: Draft, owner: string): number {
  return draft.get(creditAccounts, owner)?.balance ?? 0;
}
