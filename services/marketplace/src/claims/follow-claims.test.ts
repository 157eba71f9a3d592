import { event } from '@holdfast/contracts';
import { HOUR, Stall } from './bargaining.fixture.ts';

const IN_AN_HOUR = new Date(HOUR).toISOString();

test('a listing does not expire under an accepted offer', () => {
  const stall = new Stall({ format: 'fixed', acceptOffers: true, expiresAt: IN_AN_HOUR });
  stall.ask('sam', 'ACCEPT_OFFER', { offerId: stall.ask('ann', 'MAKE_OFFER', { amount: 80 }) });
  stall.answer('CLAIM_HELD');
  stall.advance(3 * HOUR - 1);
  expect(stall.status).toBe('active');
  stall.advance(1);
  expect(stall.status).toBe('expired');
});

test.each([
  ['auction', 'ORDER_CANCELLED', 'expired'],
  ['auction', 'SUBMISSION_CANCELLED', 'expired'],
  ['fixed', 'ORDER_CANCELLED', 'active'],
])('a listing of the format %s is, after %s, %s', (format, type, status) => {
  const stall = new Stall({ format, ...(format === 'auction' && { endsAt: IN_AN_HOUR }) });
  const items = ['a-product', stall.listingId].map((productId) => ({ productId, quantity: 1 }));
  expect(stall.status).toBe('active');
  stall.hear(event(type, { orderId: 'order', items }));
  expect(stall.status).toBe(status);
});
