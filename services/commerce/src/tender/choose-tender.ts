import type { Input, Settings } from '@holdfast/contracts';
import type { Decision, Draft } from '@holdfast/runtime/rules';
import { carts } from '../carts/carts.ts';
import { choicesOf, choose } from '../carts/choices.ts';
import { guestRefusal } from '../carts/guests.ts';
import { creditLedger } from '../credit/ledger.ts';
import { pointsLedger } from '../loyalty/ledger.ts';
import { overdraft } from './ledger.ts';
import type { TenderChoices } from './tender.ts';

/** Nothing leaves the ledger before checkout, which looks at the balance again. */
export function chooseTender(
  draft: Draft,
  kind: keyof TenderChoices,
  { owner, amount }: Input<'CHOOSE_POINTS' | 'CHOOSE_STORE_CREDIT'>,
  settings: Settings,
): Decision<null> {
  const cart = draft.get(carts, owner);
  const ledger = kind === 'points' ? pointsLedger : creditLedger;
  const problem = guestRefusal(owner, settings) ?? overdraft(draft, ledger, owner, amount);
  if (cart?.request) return { waitFor: cart.request.ticket };
  if (problem) return { problem };
  if (choicesOf(cart)[kind] !== amount) choose(draft, owner, { [kind]: amount });
  return { result: null };
}
