import { toIsoTime, type LedgerLine, type Page, type PageRequest } from '@holdfast/contracts';
import { newestFirst, type Reader } from '@holdfast/runtime/rules';
import type { Entry, Ledger } from './ledger.ts';

export async function showLedger(
  reader: Reader,
  { accounts, entries }: Ledger,
  { owner, ...page }: PageRequest & { owner: string },
): Promise<Page<LedgerLine> & { balance: number }> {
  const { data, nextCursor } = await newestFirst(reader, entries, { owner }, page);
  // On the first page the balance is the newest entry's, so that the two cannot disagree.
  const latest = page.cursor === undefined ? data[0] : await reader.get(accounts, owner);
  return { balance: latest?.balance ?? 0, data: data.map(lineOf), nextCursor };
}

export function lineOf({ entryId, atMs, owner, sequence, ...entry }: Entry): LedgerLine {
  return { id: entryId, at: toIsoTime(atMs), ...entry };
}
