import type { LoggedEvent, Payload } from '@holdfast/contracts';
import type { World } from './world.ts';

type Bounds = Pick<Payload<'COUPON_SET'>, 'usageLimitTotal' | 'usageLimitPerCustomer' | 'budget'>;

interface Use {
  /** A campaign's id, or a coupon's code. */
  of: string;
  orderId: string;
  owner: string;
  saved: number;
  giftId: string | undefined;
}

/** Counts each campaign's and coupon's uses from the orders' quotes, and not from its counters. */
export class Allowances {
  private readonly bounds = new Map<string, Bounds>();
  private uses: Use[] = [];

  constructor(private readonly world: World) {}

  usesOf(campaignIdOrCode: string): Use[] {
    return this.uses.filter(({ of }) => of === campaignIdOrCode);
  }

  onEvent({ type, payload }: LoggedEvent): void {
    if (type === 'CAMPAIGN_SET') this.bounds.set(payload.campaignId, payload.terms);
    if (type === 'COUPON_SET') this.bounds.set(payload.code, payload);
    if (type === 'ORDER_PRICED') this.take(payload);
    if (type === 'ORDER_REFUSED' || type === 'ORDER_CANCELLED') {
      this.uses = this.uses.filter(({ orderId }) => orderId !== payload.orderId);
    }
    if (type === 'ORDER_COMMITTED' && payload.omitted?.length) {
      this.world.note('gift omitted', payload.orderId);
      this.uses = this.uses.filter(
        ({ orderId, giftId }) => orderId !== payload.orderId || !payload.omitted.includes(giftId),
      );
    }
  }

  private take({ orderId, owner, quote }: Payload<'ORDER_PRICED'>): void {
    for (const { campaignId, couponCode, amount: saved } of quote.appliedPromotions) {
      const giftId = quote.gifts.find((gift) => gift.campaignId === campaignId)?.productId;
      for (const of of [campaignId, couponCode].filter(Boolean)) {
        this.uses.push({ of, orderId, owner, saved, giftId });
        this.check(of, owner);
      }
    }
  }

  private check(of: string, owner: string): void {
    const [uses, bounds] = [this.usesOf(of), this.bounds.get(of)];
    const taken: Bounds = {
      usageLimitTotal: uses.length,
      usageLimitPerCustomer: uses.filter((use) => use.owner === owner).length,
      budget: uses.reduce((sum, { saved }) => sum + saved, 0),
    };
    for (const [name, count] of Object.entries(taken)) {
      if (count <= (bounds[name] ?? Infinity)) continue;
      this.world.broken('limits', `${of} is at ${count}, and its ${name} is ${bounds[name]}`);
    }
  }
}
