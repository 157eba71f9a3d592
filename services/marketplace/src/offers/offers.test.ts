import { OFFER_LIMITS } from '@holdfast/contracts';
import { HOUR, Stall } from '../claims/bargaining.fixture.ts';

function haggle(terms = {}) {
  const stall = new Stall({ format: 'fixed', acceptOffers: true, ...terms });
  const make = (owner, more = {}) => stall.ask(owner, 'MAKE_OFFER', { amount: 80, ...more });
  const step = (owner, verb, offerId, more = {}) =>
    stall.ask(owner, `${verb}_OFFER`, { offerId, ...more });
  return { stall, make, step };
}

test("an offer needs somebody else's fixed listing that accepts offers, and sound terms", () => {
  expect(haggle({ acceptOffers: false }).make('ann')).toBe('OFFERS_NOT_ACCEPTED');
  expect(haggle({ format: 'classified' }).make('ann')).toBe('OFFERS_NOT_ACCEPTED');
  const { make } = haggle();
  expect(make('sam')).toBe('OWN_LISTING');
  expect(make('ann', { currency: 'EUR' })).toBe('INVALID_REQUEST');
  for (const expiresAt of ['1970-01-01T00:00:00Z', '1972-01-01T00:00:00Z']) {
    expect(make('ann', { expiresAt })).toBe('INVALID_REQUEST');
  }
});

test('a buyer has one open offer, and a counter-offer or a live claim counts as that', () => {
  const { stall, make, step } = haggle();
  const first = make('ann');
  expect(make('ann')).toBe('OFFER_ALREADY_OPEN');
  const counter = step('sam', 'COUNTER', first, { amount: 90 });
  expect(make('ann')).toBe('OFFER_ALREADY_OPEN');
  step('ann', 'ACCEPT', counter);
  stall.answer('CLAIM_HELD');
  expect(make('ann')).toBe('OFFER_ALREADY_OPEN');
  stall.answer('CLAIM_ENDED', { reason: 'expired' });
  expect([stall.offer(make('ann')).status, stall.status]).toEqual(['PENDING', 'active']);
});

test("a counter is a new offer linked to the last, and gives the buyer the seller's price", () => {
  const { stall, make, step } = haggle();
  const first = make('ann');
  const counter = step('sam', 'COUNTER', first, { amount: 90 });
  expect(stall.offer(first)).toMatchObject({ status: 'COUNTERED', counterOfferId: counter });
  expect(stall.offer(counter)).toMatchObject({ sentBy: 'seller', parentOfferId: first });
  expect(step('sam', 'ACCEPT', counter)).toBe('FORBIDDEN');
  step('ann', 'ACCEPT', counter);
  stall.answer('CLAIM_HELD');
  const granted = { owner: 'ann', price: 90, expiresAtMs: 3 * HOUR };
  expect(stall.logged('CLAIM_GRANTED')).toMatchObject([granted]);
  expect(stall.outcomes.get('ticket')).toEqual({ result: counter });
});

test.each([
  ['DECLINE', 'sam', 'ann', 'DECLINED'],
  ['WITHDRAW', 'ann', 'sam', 'CANCELLED'],
])('%s is for %s and not %s, and ends the offer', (verb, party, other, status) => {
  const { stall, make, step } = haggle();
  const offerId = make('ann');
  const refusals = [other, 'admin', 'bob', 'moderator'].map((who) => step(who, verb, offerId));
  expect(refusals).toEqual(['FORBIDDEN', 'FORBIDDEN', 'NOT_FOUND', 'NOT_FOUND']);
  step(party, verb, offerId);
  expect(stall.offer(offerId).status).toBe(status);
  expect(step('sam', 'ACCEPT', offerId)).toBe('OFFER_NOT_OPEN');
  expect(stall.offer(make('ann')).status).toBe('PENDING');
});

test('an offer expires at its own time or the default, even if the deadline is late', () => {
  const { stall, make, step } = haggle();
  const [short, usual] = [make('ann', { expiresAt: new Date(HOUR).toISOString() }), make('bob')];
  stall.nowMs = HOUR;
  expect(step('sam', 'ACCEPT', short)).toBe('OFFER_NOT_OPEN');
  expect(stall.advance(0)).toMatchObject([{ type: 'OFFER_EXPIRED', payload: { offerId: short } }]);
  stall.advance(HOUR);
  expect(stall.offer(usual).status).toBe('EXPIRED');
});

test('while inventory is asked, other commands wait and the offer does not expire', () => {
  const { stall, make, step } = haggle();
  const offerId = make('ann');
  expect(step('sam', 'ACCEPT', offerId)).toEqual({ deferred: true });
  expect(step('ann', 'WITHDRAW', offerId)).toEqual({ waitFor: 'ticket' });
  expect(step('sam', 'ACCEPT', offerId)).toEqual({ waitFor: 'ticket' });
  expect(stall.advance(2 * HOUR)).toEqual([]);
  stall.answer('CLAIM_HELD');
  expect(stall.offer(offerId).status).toBe('ACCEPTED');
});

test('if the unit has gone, accepting is refused and may be tried again', () => {
  const { stall, make, step } = haggle();
  const offerId = make('ann');
  step('sam', 'ACCEPT', offerId);
  stall.answer('CLAIM_REFUSED');
  expect(stall.outcomes.get('ticket')).toMatchObject({ problem: { code: 'INSUFFICIENT_STOCK' } });
  expect(stall.offer(offerId).status).toBe('PENDING');
  expect(step('sam', 'ACCEPT', offerId)).toEqual({ deferred: true });
});

test('offers end with their listing, and one that is being accepted once that fails', () => {
  const { stall, make, step } = haggle();
  const ids = [make('ann'), make('bob')];
  step('sam', 'ACCEPT', ids[1]);
  stall.manage('sam', 'DELETE_LISTING');
  expect(ids.map((id) => stall.offer(id).status)).toEqual(['CANCELLED', 'PENDING']);
  stall.answer('CLAIM_REFUSED');
  expect(stall.offer(ids[1]).status).toBe('CANCELLED');
});

test("a message is its sender's personal data, and in no payload", () => {
  const { stall, make } = haggle();
  const id = make('ann', { message: 'Ring me' });
  expect(stall.log.at(-1).personal).toEqual({ id, owner: 'ann', details: { message: 'Ring me' } });
  expect(JSON.stringify([stall.logged('OFFER_MADE'), stall.offer(id)])).not.toContain('Ring me');
});

test('a listing takes only so many open offers', () => {
  const { make } = haggle();
  for (let count = 0; count < OFFER_LIMITS.openOnListing; count++) make(`buyer-${count}`);
  expect(make('ann')).toBe('LIMIT_REACHED');
});
