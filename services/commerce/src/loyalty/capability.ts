import { ProblemError, type Problem, type Settings } from '@holdfast/contracts';
import type { Capability } from '@holdfast/runtime/rules';
import { showCart } from '../carts/show-cart.ts';
import { adjustLedger, showEntry } from '../tender/adjust-ledger.ts';
import { chooseTender } from '../tender/choose-tender.ts';
import { showLedger } from '../tender/show-ledger.ts';
import { pointsLedger } from './ledger.ts';

const problem: Problem = {
  code: 'NOT_ENABLED',
  detail: 'This shop has no loyalty points. The setting loyalty.enabled turns them on.',
};

export function loyalty(settings: Settings): Capability {
  const { enabled, ...rates } = settings.loyalty;
  return {
    tables: [pointsLedger.accounts, pointsLedger.entries],
    commands: {
      CHOOSE_POINTS: {
        // A cart must be able to drop the points that it chose before loyalty was turned off.
        decide: (draft, choice) =>
          enabled || choice.amount === 0
            ? chooseTender(draft, 'points', choice, settings)
            : { problem },
        present: (reader, buyer) => showCart(reader, buyer, settings),
      },
      ADJUST_POINTS: {
        decide: (draft, adjustment) =>
          enabled ? adjustLedger(draft, pointsLedger, adjustment) : { problem },
        present: (reader, _, entryId: string) => showEntry(reader, pointsLedger, entryId),
      },
    },
    queries: {
      async GET_POINTS(reader, request) {
        if (!enabled) throw new ProblemError(problem);
        return { ...(await showLedger(reader, pointsLedger, request)), ...rates };
      },
    },
  };
}
