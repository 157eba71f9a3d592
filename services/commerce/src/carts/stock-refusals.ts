import type { Problem, StockRefusal } from '@holdfast/contracts';

export const HOLD_EXPIRED: Problem = {
  code: 'CART_EMPTY',
  detail: "The cart's holds have expired. Restore it, and then check out.",
};

export function problemOf(refusal: StockRefusal): Problem {
  if (refusal.reason === 'holdExpired') return HOLD_EXPIRED;
  const { reason, ...facts } = refusal;
  const { productId, batchId, requested, available } = facts;
  const batch = batchId === undefined ? '' : ` in batch ${JSON.stringify(batchId)}`;
  const wanted = `${requested} of ${JSON.stringify(productId)}${batch}`;
  const detail = `There is not enough stock for ${wanted}: ${available} available.`;
  return { code: 'INSUFFICIENT_STOCK', detail, ...facts };
}
