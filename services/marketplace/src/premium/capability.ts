import { premiumLevel, ProblemError, toIsoTime } from '@holdfast/contracts';
import type { Input, Output, PremiumPurchase, Settings } from '@holdfast/contracts';
import { onDeadline, type Capability, type Reader } from '@holdfast/runtime/rules';
import { paymentReactions } from './follow-payments.ts';
import { orderPremium } from './order-premium.ts';
import { cancelPurchase, latestPurchase, latestPurchases, purchases } from './purchases.ts';
import type { Purchase } from './purchases.ts';

export function premiumCapability(settings: Settings): Capability {
  const { activatesListing } = settings.marketplace.premium;
  return {
    tables: [purchases, latestPurchases],
    commands: {
      ORDER_PREMIUM: {
        decide: (draft, input) => orderPremium(draft, input, settings),
        present: async (reader, input, paymentId: string) =>
          viewOf(await reader.get(purchases, paymentId), input),
      },
    },
    queries: {
      GET_PREMIUM: async (reader: Reader, input) =>
        viewOf(await reader.read((view) => latestPurchase(view, input.listingId)), input),
      LIST_PREMIUM_PLANS: () => Promise.resolve(plansOf(settings)),
    },
    reactions: settings.payments.enabled ? paymentReactions(activatesListing) : {},
    deadlines: [onDeadline(purchases, cancelPurchase)],
  };
}

function viewOf(purchase: Purchase | undefined, asker: Input<'GET_PREMIUM'>): PremiumPurchase {
  if (!purchase || (purchase.owner !== asker.owner && !asker.isAdmin)) {
    const detail = `You have ordered no premium for a listing ${JSON.stringify(asker.listingId)}.`;
    throw new ProblemError({ code: 'NOT_FOUND', detail });
  }
  const { paymentId, listingId, level, status, amount, currency } = purchase;
  const payBy = toIsoTime(purchase.expiresAtMs);
  return { id: paymentId, listingId, paymentId, level, status, amount, currency, payBy };
}

function plansOf({ currency, payments, marketplace }: Settings): Output<'LIST_PREMIUM_PLANS'> {
  const data = (payments.enabled ? premiumLevel.options : []).map((level) => {
    const { price, duration } = marketplace.premium[level];
    return { level, price, currency, durationSeconds: duration / 1000 };
  });
  return { data, nextCursor: null };
}
