import { event, type LedgerEntry, type Payload, type Problem } from '@holdfast/contracts';
import { defineTable, type Draft, type Table, type View } from '@holdfast/runtime/rules';

type EntryType = 'STORE_CREDIT_CHANGED' | 'LOYALTY_POINTS_CHANGED';

export interface Entry extends LedgerEntry {
  owner: string;
  atMs: number;
  sequence: number;
}

interface LedgerTerms {
  /** Begins the names of its tables. */
  name: string;
  type: EntryType;
  /** The refusal of more than the balance. */
  shortOf: (wanted: number, balance: number) => Problem;
}

/** An account for each owner, and the entries behind it, which are never changed or removed. */
export interface Ledger extends LedgerTerms {
  accounts: Table<{ balance: number }>;
  entries: Table<Entry>;
}

export function defineLedger(terms: LedgerTerms): Ledger {
  const { name, type } = terms;
  const accounts = defineTable<{ balance: number }>({
    name: `${name}_accounts`,
    key: ['owner'],
    opens: { [type]: () => ({ balance: 0 }) },
    evolve: { [type]: (_: unknown, { balance }: Payload<EntryType>) => ({ balance }) },
  });
  const entries = defineTable<Entry>({
    name: `${name}_entries`,
    key: ['entryId'],
    opens: { [type]: entered },
    columns: { owner: ({ owner }) => owner, sequence: ({ sequence }) => sequence },
  });
  return { ...terms, accounts, entries };
}

function entered(
  change: Payload<EntryType>,
  { timestamp, position }: { timestamp: number; position: number },
): Entry {
  return { ...change, atMs: timestamp, sequence: position };
}

export function balanceOf(view: View, { accounts }: Ledger, owner: string): number {
  return view.get(accounts, owner)?.balance ?? 0;
}

/** Reads nothing if nothing is wanted. */
export function overdraft(
  view: View,
  ledger: Ledger,
  owner: string,
  wanted: number,
): Problem | null {
  if (wanted <= 0) return null;
  const balance = balanceOf(view, ledger, owner);
  return wanted > balance ? ledger.shortOf(wanted, balance) : null;
}

/** An amount of 0 makes no entry. */
export function enter(
  draft: Draft,
  ledger: Ledger,
  entry: Omit<Payload<EntryType>, 'entryId' | 'balance'> & { entryId?: string },
): void {
  if (entry.amount === 0) return;
  const balance = balanceOf(draft, ledger, entry.owner) + entry.amount;
  draft.record(event(ledger.type, { ...entry, entryId: entry.entryId ?? draft.newId(), balance }));
}
