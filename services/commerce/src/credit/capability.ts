import type { Settings } from '@holdfast/contracts';
import type { Capability } from '@holdfast/runtime/rules';
import { showCart } from '../carts/show-cart.ts';
import { adjustLedger, showEntry } from '../tender/adjust-ledger.ts';
import { chooseTender } from '../tender/choose-tender.ts';
import { showLedger } from '../tender/show-ledger.ts';
import { creditLedger } from './ledger.ts';

export function storeCredit(settings: Settings): Capability {
  return {
    tables: [creditLedger.accounts, creditLedger.entries],
    commands: {
      CHOOSE_STORE_CREDIT: {
        decide: (draft, choice) => chooseTender(draft, 'storeCredit', choice, settings),
        present: (reader, buyer) => showCart(reader, buyer, settings),
      },
      ADJUST_STORE_CREDIT: {
        decide: (draft, adjustment) => adjustLedger(draft, creditLedger, adjustment),
        present: (reader, _, entryId: string) => showEntry(reader, creditLedger, entryId),
      },
    },
    queries: {
      GET_STORE_CREDIT: async (reader, request) => ({
        ...(await showLedger(reader, creditLedger, request)),
        currency: settings.currency,
      }),
    },
  };
}
