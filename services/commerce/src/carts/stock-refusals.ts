import { insufficientStock, type Problem, type StockRefusal } from '@holdfast/contracts';

export const HOLD_EXPIRED: Problem = {
  code: 'CART_EMPTY',
  detail: "The cart's holds have expired. Restore it, and then check out.",
};

export function problemOf(refusal: StockRefusal): Problem {
  if (refusal.reason === 'holdExpired') return HOLD_EXPIRED;
  const { reason, ...facts } = refusal;
  return insufficientStock(facts);
}
