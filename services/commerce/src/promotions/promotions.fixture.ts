import { event, newCampaign, newCoupon, promotionCode } from '@holdfast/contracts';
import { Commerce, OPTIONS, product, SOLD_OUT } from '../commerce.fixture.ts';
import { basketOf, quoteOf } from '../quotes/quote.ts';
import { NO_CHOICES } from '../carts/choices.ts';

export const ANN = 'customer:ann';
export const BOB = 'customer:bob';
export const GUEST = 'guest:1';
export const HOUR = 3_600_000;

export const percent = (value: number, maxDiscount?: number) => ({
  type: 'percentageDiscount',
  value,
  maxDiscount,
});
export const off = (value: number) => ({ type: 'amountDiscount', value });

/** Kush costs 10.00 and haze 25.00. */
export class Promoting extends Commerce {
  constructor(written = {}) {
    super(written);
    this.priced({ kush: 1000, haze: 2500 });
    this.hear(event('PRODUCT_REPORTED', { ...product('kush'), category: 'Flower' }));
    this.change('kush', { brand: 'Acme', vendor: 'North' });
    this.change('haze', { brand: 'Acme', vendor: 'South' });
  }

  create(code: string, terms = {}) {
    const input = newCampaign.parse({ name: code, code, reward: percent(10), ...terms });
    return this.command('CREATE_CAMPAIGN', input);
  }

  /** Returns its id. */
  campaign(code: string, terms = {}): string {
    return this.create(code, terms).decision.result;
  }

  /** Makes a coupon with a campaign of its own. */
  coupon(code: string, terms = {}, campaignTerms = {}) {
    const campaignId = this.campaign(code, { requiresCoupon: true, ...campaignTerms });
    const input = newCoupon.parse({ code, campaignId, ...terms });
    return { campaignId, couponId: this.command('CREATE_COUPON', input).decision.result };
  }

  apply(owner: string, code: string) {
    return this.command('APPLY_COUPON', { owner, code: promotionCode.parse(code) });
  }

  quote(lines, buyer = {}, coupons: string[] = []) {
    const basket = basketOf(this.view, { owner: ANN, ...buyer }, lines, coupons);
    return quoteOf(this.view, basket, NO_CHOICES, this.settings);
  }

  /** What each promotion saves on these lines, by its name. */
  savings(lines, buyer = {}, coupons: string[] = []) {
    return this.quote(lines, buyer, coupons).appliedPromotions.map(({ name, amount }) => [
      name,
      amount,
    ]);
  }

  order(owner: string, items, coupons: string[] = []) {
    return this.command('PLACE_ORDER', { owner, items, options: { ...OPTIONS, coupons } });
  }

  refuseOrder() {
    return this.hear(event('COMMITMENT_REFUSED', { orderId: this.orderId, refusal: SOLD_OUT }));
  }
}
