import { event } from '@holdfast/contracts';
import { listings, premiumOf } from '../listings/listings.ts';
import { customer, DAY_MS, Marketplace, moderator } from '../marketplace.fixture.ts';
import { refused, seller, typesOf } from '../marketplace.fixture.ts';
import { latestPurchase } from './purchases.ts';

class Promoted extends Marketplace {
  readonly listingId = this.pending();

  get purchase() {
    return latestPurchase(this, this.listingId)!;
  }

  get payment() {
    return { paymentId: this.purchase.paymentId, orderId: null, owner: seller.owner };
  }

  get premium() {
    return premiumOf(this.listing(this.listingId), this.nowMs);
  }

  order(level, by = seller) {
    return this.command('ORDER_PREMIUM', { ...by, listingId: this.listingId, level });
  }

  succeed(payment = this.payment) {
    return this.hear(event('PAYMENT_SUCCEEDED', { ...payment, amount: 500, currency: 'USD' }));
  }

  buy(level) {
    this.order(level);
    this.succeed();
  }
}

test('a purchase follows its payment, at the configured price and duration', () => {
  const market = new Promoted({ premium: { gold: { price: 777, duration: '2d' } } });
  market.order('gold');
  expect(market.purchase).toMatchObject({ status: 'pending', amount: 777 });
  market.hear(event('PAYMENT_ATTEMPTED', market.payment));
  expect([market.purchase.status, market.premium]).toEqual(['processing', null]);
  market.hear(event('PAYMENT_FAILED', { ...market.payment, code: 'declined', message: '' }));
  expect(market.purchase.status).toBe('pending');
  market.succeed();
  expect(market.purchase.status).toBe('paid');
  expect(market.premium).toEqual({ level: 'gold', untilMs: 2 * DAY_MS });
  expect(market.succeed()).toEqual([]);
});

test.each([
  [false, 'pending_review'],
  [true, 'active'],
])('with activatesListing %s, a paid listing is %s', (activatesListing, status) => {
  const market = new Promoted({ premium: { activatesListing } });
  market.buy('bronze');
  expect(market.listing(market.listingId).status).toBe(status);
});

test('premium ranks above a newer listing until its time is up', () => {
  const market = new Promoted();
  const newer = market.pending();
  const rankOf = (id) => Number(listings.columnsOf(market.listing(id)).rank);
  market.buy('bronze');
  expect(rankOf(market.listingId)).toBeGreaterThan(rankOf(newer));
  market.advance(7 * DAY_MS);
  expect(rankOf(market.listingId)).toBeLessThan(rankOf(newer));
});

test('a denied listing is not premium, and can buy none', () => {
  const market = new Promoted();
  market.buy('bronze');
  market.command('REVIEW_LISTING', { ...moderator, listingId: market.listingId, decision: 'deny' });
  expect(market.premium).toBeNull();
  expect(market.order('gold')).toEqual(refused('WRONG_LISTING_STATE', 'denied'));
});

test('the same level adds time, a higher one starts afresh, and a lower one is refused', () => {
  const market = new Promoted();
  market.buy('bronze');
  market.buy('bronze');
  expect(market.premium).toEqual({ level: 'bronze', untilMs: 14 * DAY_MS });
  market.buy('gold');
  expect(market.premium).toEqual({ level: 'gold', untilMs: 30 * DAY_MS });
  expect(market.order('silver')).toEqual(refused('WRONG_LISTING_STATE', 'gold'));
});

test('ordering an unpaid level again opens no second payment', () => {
  const market = new Promoted();
  const { decision } = market.order('gold');
  expect(market.order('gold')).toEqual({ decision, events: [] });
});

test.each([
  [
    'its listing is deleted',
    (m) => m.command('DELETE_LISTING', { ...seller, listingId: m.listingId }),
  ],
  ['the time to pay is up', (m) => m.advance(DAY_MS)],
  ['another level is ordered', (m) => m.order('gold')],
])('a payment is withdrawn when %s, and refunded once if it succeeds', (_, end) => {
  const market = new Promoted();
  market.order('bronze');
  const { payment } = market;
  end(market);
  expect(typesOf(market.log)).toContain('PREMIUM_PAYMENT_WITHDRAWN');
  expect(market.succeed(payment)).toEqual([
    event('PREMIUM_REFUND_REQUESTED', { ...payment, refundId: expect.any(String), amount: 500 }),
  ]);
  expect(market.succeed(payment)).toEqual([]);
});

test('only the seller orders premium, and only where the shop takes payments', () => {
  expect(new Promoted().order('gold', customer('bob'))).toEqual(refused('NOT_FOUND'));
  const unpaid = new Promoted({}, { payments: { enabled: false } });
  expect(unpaid.order('gold')).toEqual(refused('NOT_PAYABLE', 'payments.enabled'));
});
