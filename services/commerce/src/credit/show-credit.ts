import { toIsoTime, type Input, type StoreCreditView } from '@holdfast/contracts';
import { newestFirst, type Reader } from '@holdfast/runtime/rules';
import { creditAccounts, creditEntries } from './ledger.ts';

export async function showCredit(
  reader: Reader,
  { owner, ...page }: Input<'GET_STORE_CREDIT'>,
  currency: string,
): Promise<StoreCreditView> {
  const { data, nextCursor } = await newestFirst(reader, creditEntries, { owner }, page);
  // On the first page the balance is the newest entry's, so that the two cannot disagree.
  const latest = page.cursor === undefined ? data[0] : await reader.get(creditAccounts, owner);
  return {
    balance: latest?.balance ?? 0,
    currency,
    data: data.map(({ entryId, atMs, owner, sequence, ...entry }) => ({
      id: entryId,
      at: toIsoTime(atMs),
      ...entry,
    })),
    nextCursor,
  };
}
