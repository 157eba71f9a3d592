import type { Problem, Settings, Tender } from '@holdfast/contracts';
import type { Draft, View } from '@holdfast/runtime/rules';
import { creditLedger } from '../credit/ledger.ts';
import { pointsLedger } from '../loyalty/ledger.ts';
import { pointsEarnedBy, redeemed } from '../loyalty/points.ts';
import { balanceOf, enter, overdraft, type Ledger } from './ledger.ts';

/** The most that the buyer wants to spend. */
export interface TenderChoices {
  points: number;
  storeCredit: number;
}

interface OfOrder {
  orderId: string;
  owner: string;
}

/** As much of the choices as the balances cover. It reads no ledger for a choice of 0. */
export function tenderFor(
  view: View,
  owner: string,
  choices: TenderChoices,
  grandTotal: number,
  settings: Settings,
): Tender {
  const covered = (ledger: Ledger, wanted: number): number =>
    wanted === 0 ? 0 : Math.min(wanted, balanceOf(view, ledger, owner));
  const points = covered(pointsLedger, choices.points);
  const storeCredit = covered(creditLedger, choices.storeCredit);
  return tendered(owner, { points, storeCredit }, grandTotal, settings);
}

/** A buyer whose balance has gone elsewhere is told so, and not charged more. */
export function shortOfTender(
  view: View,
  owner: string,
  choices: TenderChoices,
  grandTotal: number,
  settings: Settings,
): Problem | null {
  if (choices.points > 0 && !settings.loyalty.enabled) {
    const detail = `This shop takes no points, so ${choices.points} cannot be spent. Choose 0.`;
    return { code: 'INSUFFICIENT_POINTS', detail, available: 0 };
  }
  const { pointsRedeemed, storeCreditUsed } = tendered(owner, choices, grandTotal, settings);
  const ofPoints = overdraft(view, pointsLedger, owner, pointsRedeemed);
  const ofCredit = overdraft(view, creditLedger, owner, storeCreditUsed);
  return ofPoints ?? ofCredit;
}

export function reserveTender(draft: Draft, { orderId, owner }: OfOrder, tender: Tender): void {
  const spent = { owner, orderId, reason: 'spent' as const };
  enter(draft, pointsLedger, { ...spent, amount: -tender.pointsRedeemed });
  enter(draft, creditLedger, { ...spent, amount: -tender.storeCreditUsed });
}

export function returnTender(
  draft: Draft,
  { orderId, owner }: OfOrder,
  tender: Pick<Tender, 'pointsRedeemed' | 'storeCreditUsed'>,
): void {
  const returned = { owner, orderId, reason: 'returned' as const };
  enter(draft, pointsLedger, { ...returned, amount: tender.pointsRedeemed });
  enter(draft, creditLedger, { ...returned, amount: tender.storeCreditUsed });
}

/** Points pay first, then credit. Only what is left to pay in money earns points. */
function tendered(owner: string, spend: TenderChoices, total: number, settings: Settings): Tender {
  const { pointsRedeemed, pointsValue } = redeemed(spend.points, total, settings);
  const storeCreditUsed = Math.min(spend.storeCredit, total - pointsValue);
  const amountDue = total - pointsValue - storeCreditUsed;
  const pointsToEarn = pointsEarnedBy(owner, amountDue, settings);
  return { pointsRedeemed, pointsValue, storeCreditUsed, amountDue, pointsToEarn };
}
