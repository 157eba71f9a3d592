import { event, SELLERS, toIsoTime } from '@holdfast/contracts';
import { personalData } from '@holdfast/runtime/rules';
import { admin, customer, DAY_MS, guest, Marketplace, moderator } from '../marketplace.fixture.ts';
import { refused, seller } from '../marketplace.fixture.ts';
import { contactId } from './listings.ts';
import { isVisible } from './visibility.ts';

let market: Marketplace;
beforeEach(() => {
  market = new Marketplace({ maxListingsPerSeller: 2 });
});

const change = (listingId, changes, by = seller) =>
  market.command('CHANGE_LISTING', { ...by, listingId, changes });
const review = (listingId, decision, by = moderator) =>
  market.command('REVIEW_LISTING', { ...by, listingId, decision });
const remove = (listingId, by = seller) => market.command('DELETE_LISTING', { ...by, listingId });
const create = (terms) =>
  market.command('CREATE_LISTING', { ...seller, terms: { title: 'Lamp', ...terms } });
const statusOf = (listingId) => market.listing(listingId).status;
const logged = (wanted) => market.log.filter(({ type }) => type === wanted);
const deltas = () => logged('LISTING_CHANGED').map(({ payload }) => payload['quantityDelta']);

function ship(productId, quantity, warehouseId = SELLERS) {
  const items = [{ productId, batchId: null, quantity }];
  return market.hear(
    event('ORDER_SHIPPED', { orderId: 'o', submissionId: 's', warehouseId, items }),
  );
}

test('a listing starts in review, where only its seller and moderators see it', () => {
  const listing = market.listing(market.pending());
  expect(listing).toMatchObject({ status: 'pending_review', format: 'classified', quantity: 1 });
  const viewers = [seller, moderator, customer('bob'), guest];
  expect(viewers.map((by) => isVisible(listing, by, 0))).toEqual([true, true, false, false]);
});

test.each([
  [{ format: 'fixed' }, 'price'],
  [{ format: 'fixed', price: 5, currency: 'JPY' }, 'currency'],
  [{ format: 'auction' }, 'startingPrice'],
  [{ format: 'auction', price: 5, quantity: 2 }, 'quantity'],
  [{ format: 'auction', price: 5, startsAt: toIsoTime(9), endsAt: toIsoTime(9) }, 'endsAt'],
  [{ bidIncrement: 5 }, 'bidIncrement'],
  [{ expiresAt: toIsoTime(0) }, 'expiresAt'],
  [{ categoryId: 'none' }, 'categoryId'],
])('%j is refused', (terms, field) => {
  expect(create(terms)).toEqual(refused('INVALID_REQUEST', field));
});

test('an auction starts at its price, at once, and has no expiry beside its end', () => {
  expect(
    market.listing(market.pending({ format: 'auction', endsAt: toIsoTime(50) })),
  ).toMatchObject({
    auction: { startingPrice: 1000, bidIncrement: 1, startsAtMs: 0, endsAtMs: 50 },
    expiresAtMs: null,
  });
});

test('a listing is reviewed once, by a moderator', () => {
  const listingId = market.pending();
  expect(review(listingId, 'approve', seller)).toEqual(refused('FORBIDDEN'));
  review(listingId, 'deny');
  expect(statusOf(listingId)).toBe('denied');
  expect(review(listingId, 'approve')).toEqual(refused('WRONG_LISTING_STATE', 'denied'));
});

test('only an admin reviews their own listing', () => {
  expect(review(market.pending({}, moderator), 'approve')).toEqual(refused('FORBIDDEN', 'own'));
  expect(statusOf(market.active({}, admin))).toBe('active');
});

test.each([
  [{ title: 'Car' }, 'pending_review'],
  [{ description: 'New' }, 'pending_review'],
  [{ listingType: 'rent' }, 'pending_review'],
  [{ title: 'Bicycle', price: 5, quantity: 3, contact: { phone: '1' } }, 'active'],
])('after %j an active listing is %s', (changes, status) => {
  const listingId = market.active();
  change(listingId, changes);
  expect(statusOf(listingId)).toBe(status);
});

test('a denied listing goes back to review when it is changed', () => {
  const listingId = market.pending();
  review(listingId, 'deny');
  expect(change(listingId, {}).events).toEqual([]);
  change(listingId, { price: 1 });
  expect(statusOf(listingId)).toBe('pending_review');
});

test("the format is fixed, and another's listing is out of reach", () => {
  const listingId = market.active();
  expect(change(listingId, { format: 'fixed' })).toEqual(refused('INVALID_REQUEST', 'format'));
  expect(change(listingId, { price: 1 }, customer('bob'))).toEqual(refused('NOT_FOUND'));
  expect(change(listingId, { price: 1 }, moderator)).toEqual(refused('FORBIDDEN'));
  expect(remove(listingId, customer('bob'))).toEqual(refused('NOT_FOUND'));
});

test('a listing expires on time, ends once, and can then only be deleted', () => {
  const listingId = market.active();
  expect(market.advance(30 * DAY_MS - 1)).toEqual([]);
  market.advance(1);
  expect(change(listingId, { price: 1 })).toEqual(refused('WRONG_LISTING_STATE', 'expired'));
  remove(listingId);
  expect(isVisible(market.listing(listingId), admin, 0)).toBe(false);
  expect(logged('LISTING_ENDED')).toHaveLength(1);
});

test('shipping lowers the quantity, and the last unit makes the listing sold', () => {
  const listingId = market.active({ format: 'fixed', quantity: 2 });
  change(listingId, { quantity: 3 });
  expect(ship(listingId, 1, 'main')).toEqual([]);
  ship(listingId, 2);
  expect(market.listing(listingId)).toMatchObject({ status: 'active', quantity: 1 });
  ship(listingId, 1);
  expect(market.listing(listingId)).toMatchObject({ status: 'sold', quantity: 0 });
  expect(deltas()).toEqual([2, 0, 1, 0, 0]);
});

test('units shipped beyond the quantity count as added', () => {
  const listingId = market.active({ format: 'fixed', quantity: 3 });
  change(listingId, { quantity: 1 });
  ship(listingId, 3);
  expect(deltas()).toEqual([3, 0, -2, 2]);
});

test('a seller has only so many listings that have not ended', () => {
  const [first] = [market.pending(), market.active()];
  expect(create({})).toEqual(refused('LIMIT_REACHED', '2'));
  remove(first);
  expect(statusOf(market.pending())).toBe('pending_review');
});

test('contact details are in no payload, and go with the listing', () => {
  const contact = { phone: '555-0100' };
  const listingId = market.active({ contact });
  expect(JSON.stringify(market.log.map(({ payload }) => payload))).not.toContain(contact.phone);
  expect(market.get(personalData, contactId(listingId))?.details).toEqual({ contact });
  remove(listingId);
  expect(market.all(personalData)).toEqual([]);
});
