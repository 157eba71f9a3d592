import type { Input, LedgerLine } from '@holdfast/contracts';
import { type Decision, type Draft, type Reader } from '@holdfast/runtime/rules';
import { enter, overdraft, type Ledger } from './ledger.ts';
import { lineOf } from './show-ledger.ts';

/** Results in the entry's id. An operator cannot take more than there is. */
export function adjustLedger(
  draft: Draft,
  ledger: Ledger,
  { owner, amount, reason: note }: Input<'ADJUST_POINTS' | 'ADJUST_STORE_CREDIT'>,
): Decision<string> {
  const problem = overdraft(draft, ledger, owner, -amount);
  if (problem) return { problem };
  const entryId = draft.newId();
  enter(draft, ledger, { entryId, owner, amount, reason: 'adjustment', orderId: null, note });
  return { result: entryId };
}

export async function showEntry(
  reader: Reader,
  ledger: Ledger,
  entryId: string,
): Promise<LedgerLine> {
  const entry = await reader.get(ledger.entries, entryId);
  if (!entry) throw new Error(`${ledger.entries.name} has no row ${entryId}.`);
  return lineOf(entry);
}
