import { event, type Payload, type PremiumPurchase } from '@holdfast/contracts';
import { defineTable, type Draft, type View } from '@holdfast/runtime/rules';

export interface Purchase extends Payload<'PREMIUM_ORDERED'> {
  status: PremiumPurchase['status'];
  isRefunded: boolean;
}

export const purchases = defineTable<Purchase>({
  name: 'premium_purchases',
  key: ['paymentId'],
  opens: { PREMIUM_ORDERED: (terms) => ({ ...terms, status: 'pending', isRefunded: false }) },
  evolve: {
    PREMIUM_STATUS_CHANGED: (purchase, { status }) => ({ ...purchase, status }),
    PREMIUM_REFUND_REQUESTED: (purchase) => ({ ...purchase, isRefunded: true }),
  },
  dueAtMs: (purchase) => (isUnpaid(purchase) ? purchase.expiresAtMs : null),
});

/** Of a listing's purchases, only the latest can be unpaid. */
export const latestPurchases = defineTable<{ paymentId: string }>({
  name: 'latest_premium_purchases',
  key: ['listingId'],
  opens: { PREMIUM_ORDERED: ({ paymentId }) => ({ paymentId }) },
  evolve: { PREMIUM_ORDERED: (_, { paymentId }) => ({ paymentId }) },
});

export function latestPurchase(view: View, listingId: string): Purchase | undefined {
  const latest = view.get(latestPurchases, listingId);
  return latest && view.get(purchases, latest.paymentId);
}

export function isUnpaid({ status }: Purchase): boolean {
  return status === 'pending' || status === 'processing';
}

export function cancelPurchase(draft: Draft, { paymentId, owner }: Purchase): void {
  draft.record(
    event('PREMIUM_STATUS_CHANGED', { paymentId, status: 'canceled' }),
    event('PREMIUM_PAYMENT_WITHDRAWN', { paymentId, orderId: null, owner }),
  );
}

export function cancelOpenPurchase(draft: Draft, listingId: string): void {
  const purchase = latestPurchase(draft, listingId);
  if (purchase && isUnpaid(purchase)) cancelPurchase(draft, purchase);
}
