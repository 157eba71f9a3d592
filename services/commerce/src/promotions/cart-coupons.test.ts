import { haze, kush, refused } from '../commerce.fixture.ts';
import { ANN, BOB, GUEST, HOUR, off, Promoting } from './promotions.fixture.ts';

function shopWithCart(written = {}) {
  return new Promoting(written).holding(ANN, kush(2));
}

test('a coupon is matched without regard to case or outer spaces, and counts once', () => {
  const shop = shopWithCart();
  shop.coupon('Save10');
  shop.apply(ANN, ' sAVE10 ');
  expect(shop.apply(ANN, 'save10')).toStrictEqual({ decision: { result: null }, events: [] });
  const coupons = [{ code: 'SAVE10', amount: 200, refusal: null }];
  expect(shop.cartOf(ANN)).toMatchObject({ coupons, grandTotal: 1800 });
  shop.command('REMOVE_COUPON', { owner: ANN, code: 'SAVE10' });
  expect(shop.cartOf(ANN)).toMatchObject({ coupons: [], grandTotal: 2000 });
});

test.each([
  ['COUPON_INACTIVE', { active: false }, {}],
  ['COUPON_INACTIVE', {}, { active: false }],
  ['COUPON_NOT_STARTED', { startsAt: '2030-01-01T00:00:00Z' }, {}],
  ['COUPON_NOT_STARTED', {}, { startsAt: '2030-01-01T00:00:00Z' }],
  ['COUPON_EXPIRED', { endsAt: '1970-01-01T00:00:00Z' }, {}],
  ['COUPON_EXPIRED', {}, { endsAt: '1970-01-01T00:00:00Z' }],
  ['COUPON_BELOW_MINIMUM', { minTotal: 2001 }, {}],
  ['COUPON_BELOW_MINIMUM', {}, { rules: { minTotal: 2001 } }],
  ['COUPON_NOT_APPLICABLE', {}, { rules: { productIds: ['haze'] } }],
  ['COUPON_NOT_APPLICABLE', {}, { reward: { type: 'freeShipping' } }],
  ['COUPON_BUDGET_SPENT', { budget: 199 }, {}],
])('%s refuses a coupon %j of a campaign %j', (code, terms, campaignTerms) => {
  const shop = shopWithCart();
  shop.coupon('SAVE', terms, campaignTerms);
  expect(shop.apply(ANN, 'save')).toStrictEqual(refused(code, '"SAVE"'));
});

describe.each(['coupon', 'campaign'])("a %s's limit", (holder) => {
  function limited(limit, written = {}) {
    const shop = new Promoting(written);
    shop.coupon('SAVE', ...(holder === 'coupon' ? [limit] : [{}, limit]));
    expect(shop.order(ANN, [kush(2)], ['SAVE']).decision).toStrictEqual({ deferred: true });
    return shop;
  }

  test.each([
    ['COUPON_USED_UP', { usageLimitTotal: 1 }],
    ['COUPON_CUSTOMER_LIMIT_REACHED', { usageLimitPerCustomer: 1 }],
    ['COUPON_DAILY_LIMIT_REACHED', { usageLimitPerDay: 1 }],
    ['COUPON_BUDGET_SPENT', { budget: 399 }],
  ])('gives %s until the use is given back', (code, limit) => {
    const shop = limited(limit);
    expect(shop.order(ANN, [kush(2)], ['SAVE'])).toStrictEqual(refused(code, '"SAVE"'));
    shop.refuseOrder();
    expect(shop.order(ANN, [kush(2)], ['SAVE']).decision).toStrictEqual({ deferred: true });
  });

  test('for each customer leaves others their use, and shuts out guests', () => {
    const shop = limited({ usageLimitPerCustomer: 1 }).holding(GUEST, kush(1));
    expect(shop.apply(GUEST, 'SAVE')).toStrictEqual(refused('COUPON_NEEDS_SIGN_IN', '"SAVE"'));
    expect(shop.order(BOB, [kush(2)], ['SAVE']).decision).toStrictEqual({ deferred: true });
  });

  test("for each day starts anew at the shop's midnight", () => {
    const shop = limited({ usageLimitPerDay: 1 }, { promotions: { timeZone: 'America/New_York' } });
    const refusal = () => shop.quote([kush(1)], {}, ['SAVE']).coupons[0].refusal;
    shop.nowMs = 5 * HOUR - 1;
    expect(refusal()).toBe('COUPON_DAILY_LIMIT_REACHED');
    shop.nowMs += 1;
    expect(refusal()).toBeNull();
  });
});

test('an unknown code is refused as such, and a known one needs a cart with lines', () => {
  const shop = new Promoting();
  shop.coupon('SAVE');
  expect(shop.apply(ANN, 'nope')).toStrictEqual(refused('UNKNOWN_COUPON', '"NOPE"'));
  expect(shop.apply(ANN, 'save')).toStrictEqual(refused('CART_EMPTY', '"SAVE"'));
});

test('a guess cannot hide behind another refusal', () => {
  const shop = new Promoting();
  shop.coupon('OLD', { active: false });
  expect(shop.order(ANN, [kush(1)], ['OLD', 'GUESS'])).toStrictEqual(
    refused('UNKNOWN_COUPON', 'GUESS'),
  );
});

test.each([
  [1, { stackable: true }, 'TOO_MANY_COUPONS'],
  [2, {}, 'COUPON_NOT_STACKABLE'],
  [2, { priority: 9 }, 'COUPON_NOT_STACKABLE'],
])('where a cart takes %i, a second coupon %j gets %s', (maxCouponsPerCart, terms, code) => {
  const shop = shopWithCart({ promotions: { maxCouponsPerCart } });
  shop.coupon('ONE', {}, { stackable: true });
  shop.coupon('TWO', {}, terms);
  shop.apply(ANN, 'ONE');
  expect(shop.apply(ANN, 'TWO')).toStrictEqual(refused(code, '"TWO"'));
});

test('stackable coupons add up where a cart takes several', () => {
  const shop = shopWithCart({ promotions: { maxCouponsPerCart: 2 } });
  for (const code of ['ONE', 'TWO']) {
    shop.coupon(code, {}, { reward: off(150), stackable: true });
    shop.apply(ANN, code);
  }
  expect(shop.cartOf(ANN).discountTotal).toBe(300);
});

test('a coupon that stops applying stays in the cart with its reason, and stops checkout', () => {
  const shop = new Promoting().holding(ANN, haze(1));
  const { campaignId } = shop.coupon('SAVE');
  shop.apply(ANN, 'SAVE');
  shop.command('DELETE_CAMPAIGN', { campaignId });
  const coupons = [{ code: 'SAVE', amount: 0, refusal: 'COUPON_INACTIVE' }];
  expect(shop.cartOf(ANN)).toMatchObject({ coupons, grandTotal: 2500 });
  expect(shop.checkOut(ANN)).toStrictEqual(refused('COUPON_INACTIVE', '"SAVE"'));
});
