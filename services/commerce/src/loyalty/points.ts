import { MAX_LEDGER_AMOUNT, minorUnitsOf } from '@holdfast/contracts';
import type { Settings, Tender } from '@holdfast/contracts';

/** To the nearest point. A guest earns none, since a refund could not find them again. */
export function pointsEarnedBy(owner: string, paid: number, settings: Settings): number {
  const { enabled, earnPointsPerUnit } = settings.loyalty;
  if (!enabled || owner.startsWith('guest:')) return 0;
  const unit = unitOf(settings);
  const points = (2n * BigInt(paid) * BigInt(earnPointsPerUnit) + unit) / (2n * unit);
  return Math.min(Number(points), MAX_LEDGER_AMOUNT);
}

/** What up to `points` pay of a total. Points that would buy nothing more are not taken. */
export function redeemed(
  points: number,
  total: number,
  settings: Settings,
): Pick<Tender, 'pointsRedeemed' | 'pointsValue'> {
  if (points <= 0 || !settings.loyalty.enabled) return { pointsRedeemed: 0, pointsValue: 0 };
  const [unit, rate] = [unitOf(settings), BigInt(settings.loyalty.redeemPointsPerUnit)];
  const usable = Math.min(points, Number((BigInt(total) * rate) / unit));
  const value = (BigInt(usable) * unit) / rate;
  return { pointsRedeemed: Number((value * rate + unit - 1n) / unit), pointsValue: Number(value) };
}

function unitOf({ currency }: Settings): bigint {
  return 10n ** BigInt(minorUnitsOf(currency));
}
