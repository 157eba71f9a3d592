import { PROMOTION_LIMITS, type CouponRefusal } from '@holdfast/contracts';
import type { Campaign } from './campaigns.ts';
import { couponOffer, offerOf, type Offer, type Visit } from './offers.ts';
import { automaticCampaigns, byPrecedence } from './roster-index.ts';

/** The campaigns that are in the running for one basket, and why its coupons are not. */
export class Contest {
  readonly refusals = new Map<string, CouponRefusal>();
  private readonly unlocked = new Map<Campaign, Offer>();
  private candidates: readonly Campaign[];

  constructor(private readonly visit: Visit) {
    const { view, basket, settings } = visit;
    const { maxCouponsPerCart } = settings.promotions;
    for (const [index, code] of [...new Set(basket.coupons)].entries()) {
      // Only the first code too many is looked up, so that one request cannot test a list.
      const offer = index > maxCouponsPerCart ? 'TOO_MANY_COUPONS' : couponOffer(visit, code);
      if (typeof offer === 'string') this.refusals.set(code, offer);
      else if (index === maxCouponsPerCart) {
        this.refusals.set(code, 'TOO_MANY_COUPONS');
      } else if (!this.unlocked.has(offer.campaign)) this.unlocked.set(offer.campaign, offer);
    }
    const automatic = automaticCampaigns(view, basket.lines);
    this.candidates =
      this.unlocked.size > 0
        ? [...this.unlocked.keys(), ...automatic].sort(byPrecedence)
        : automatic;
  }

  /** The first that applies, and if it is stackable, each later one that is stackable too. */
  winners(): Offer[] {
    const offers: Offer[] = [];
    for (const campaign of this.candidates) {
      if (offers.length > 0 && !campaign.stackable) continue;
      const offer = this.unlocked.get(campaign) ?? offerOf(this.visit, campaign);
      if (typeof offer === 'string') continue;
      offers.push(offer);
      if (!campaign.stackable || offers.length === PROMOTION_LIMITS.campaignsInCart) break;
    }
    return offers;
  }

  ruleOut(isOut: (campaign: Campaign) => boolean, refusal: CouponRefusal): void {
    for (const campaign of this.candidates.filter(isOut)) {
      const code = this.unlocked.get(campaign)?.couponCode;
      if (code) this.refusals.set(code, refusal);
    }
    this.candidates = this.candidates.filter((campaign) => !isOut(campaign));
  }
}
