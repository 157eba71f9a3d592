import type { Settings } from '@holdfast/contracts';
import type { Capability } from '@holdfast/runtime/rules';
import { creditAccounts, creditEntries } from './ledger.ts';
import { showCredit } from './show-credit.ts';

export function storeCredit({ currency }: Settings): Capability {
  return {
    tables: [creditAccounts, creditEntries],
    queries: { GET_STORE_CREDIT: (reader, request) => showCredit(reader, request, currency) },
  };
}
