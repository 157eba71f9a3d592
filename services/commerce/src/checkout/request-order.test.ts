import { LIMITS, newCampaign, newCoupon } from '@holdfast/contracts';
import { Commerce, haze, kush, OPTIONS, refused, typesOf } from '../commerce.fixture.ts';

const PLACING = { deferred: true };
const shopWith = (settings = {}) => new Commerce(settings).priced({ kush: 1000, haze: 250 });
const order = (shop: Commerce, options = {}) =>
  shop.command('PLACE_ORDER', {
    owner: 'cy',
    items: [kush(3)],
    options: { ...OPTIONS, ...options },
  });

function campaign(shop: Commerce, code: string, terms = {}) {
  const reward = { type: 'percentageDiscount', value: 10 };
  const campaign = newCampaign.parse({ name: code, code, reward, ...terms });
  return shop.command('CREATE_CAMPAIGN', campaign).decision.result;
}

test('the order is priced as the cart was, in the commit of its request', () => {
  const shop = shopWith({ pricing: { defaultVatRate: 0.2 } }).holding('ann', kush(3), haze(1));
  expect(shop.cartOf('ann')).toMatchObject({
    items: [
      { unitPrice: 1000, subtotal: 3000, vat: 600, total: 3600 },
      { unitPrice: 250, subtotal: 250, vat: 50, total: 300 },
    ],
    grandTotal: 3900,
  });
  const { events } = shop.checkOut('ann', { expectedTotal: 3900 });
  expect(typesOf(events)).toStrictEqual(['CHECKOUT_REQUESTED', 'ORDER_PRICED']);
  expect(events[1].payload.quote).toMatchObject({ grandTotal: 3900, amountDue: 3900 });
});

test('a changed price is refused with the new cart, which has no personal text', () => {
  const shop = shopWith().holding('ann', kush(3));
  shop.command('SET_CART_NOTES', { owner: 'ann', change: { notes: 'Knock', metadata: { a: 1 } } });
  const answer = shop.priced({ kush: 1100 }).checkOut('ann', { expectedTotal: 3000 });
  expect(answer).toStrictEqual(refused('PRICE_CHANGED', 'is 3300, not the expected 3000'));
  const cart = { ...shop.cartOf('ann'), notes: null, metadata: {} };
  expect(answer.decision.problem.cart).toStrictEqual(cart);
});

test('a direct order at another price is refused with its quote', () => {
  const answer = order(shopWith(), { expectedTotal: 1 });
  expect(answer).toStrictEqual(refused('PRICE_CHANGED'));
  expect(answer.decision.problem.quote.grandTotal).toBe(3000);
});

test.each([
  [{ minimumOrderValue: 3001 }, 'BELOW_MINIMUM_ORDER', '3001'],
  [{ requireShippingAddress: true }, 'INVALID_REQUEST', 'shippingAddress'],
])('%j refuses a cart and a direct order alike', (checkout, code, naming) => {
  const shop = shopWith({ checkout }).holding('ann', kush(3));
  expect(shop.checkOut('ann')).toStrictEqual(refused(code, naming));
  expect(order(shop)).toStrictEqual(refused(code, naming));
});

test('an order at the minimum, with its address, is taken, even with a discount', () => {
  const shop = shopWith({ checkout: { minimumOrderValue: 3000, requireShippingAddress: true } });
  campaign(shop, 'TEN');
  expect(order(shop, { shippingAddress: { name: 'Cy' } }).decision).toStrictEqual(PLACING);
});

test('a cart cannot grow, merge or check out past the largest order, but may shrink', () => {
  const most = LIMITS.unitsInLine;
  const shop = shopWith().holding('ann', kush(most)).holding('guest', haze(1));
  shop.priced({ kush: LIMITS.price });
  const tooLarge = refused('AMOUNT_TOO_LARGE');
  expect(shop.add('ann', haze(1))).toStrictEqual(tooLarge);
  expect(shop.command('MERGE_CARTS', { owner: 'ann', guest: 'guest' })).toStrictEqual(tooLarge);
  expect(shop.checkOut('ann')).toStrictEqual(tooLarge);
  const fewer = shop.command('SET_CART_ITEM', { owner: 'ann', ...kush(most - 1) });
  expect(typesOf(fewer.events)).toStrictEqual(['HOLD_REQUESTED']);
});

test('without guest carts, a guest is told to sign in', () => {
  const shop = shopWith({ carts: { guests: false } });
  const [owner, signIn] = ['guest:1', refused('UNAUTHENTICATED', 'no guest carts')];
  expect(shop.add(owner, kush(1))).toStrictEqual(signIn);
  expect(shop.command('SET_CART_NOTES', { owner, change: { notes: 'Hi' } })).toStrictEqual(signIn);
  expect(shop.checkOut(owner)).toStrictEqual(signIn);
  expect(shop.add('customer:ann', kush(1)).decision).toStrictEqual(PLACING);
});

test('a direct order takes a coupon, and is refused for one that is used up', () => {
  const shop = shopWith();
  const campaignId = campaign(shop, 'TEN', { requiresCoupon: true });
  const coupon = newCoupon.parse({ code: 'ONCE', campaignId, usageLimitTotal: 1 });
  shop.command('CREATE_COUPON', coupon);
  const options = { coupons: ['ONCE', 'ONCE'], expectedTotal: 2700 };
  expect(order(shop, options).decision).toStrictEqual(PLACING);
  expect(order(shop, options)).toStrictEqual(refused('COUPON_USED_UP', 'ONCE'));
  expect(order(shop, { coupons: ['NONE'] })).toStrictEqual(refused('UNKNOWN_COUPON', 'NONE'));
});

test('gifts are asked of inventory as extras', () => {
  const shop = shopWith();
  campaign(shop, 'GIFT', { reward: { type: 'gift', productId: 'haze', quantity: 2 } });
  expect(order(shop).events[0].payload.extras).toStrictEqual([haze(2)]);
});

describe('a campaign that runs out while a cart is open', () => {
  function lostRace() {
    const shop = shopWith();
    campaign(shop, 'FIRST', { usageLimitTotal: 1, priority: 2 });
    shop.holding('ann', kush(3)).holding('bob', kush(3)).checkOut('bob');
    return shop;
  }

  test('is told once, with the new cart', () => {
    const shop = lostRace();
    const { decision, events } = shop.checkOut('ann');
    expect(decision.problem).toMatchObject({
      code: 'PROMOTION_EXHAUSTED',
      cart: { grandTotal: 3000 },
    });
    expect(typesOf(events)).toStrictEqual(['CART_REPRICED']);
    expect(shop.checkOut('ann').decision).toStrictEqual(PLACING);
  });

  test('is not told to one who expects the new total', () => {
    expect(lostRace().checkOut('ann', { expectedTotal: 3000 }).decision).toStrictEqual(PLACING);
  });

  test('is not told to one who came later', () => {
    const shop = lostRace();
    shop.advance(1);
    expect(shop.holding('cy', kush(3)).checkOut('cy').decision).toStrictEqual(PLACING);
  });

  test('is told again if the next one runs out too, even in the same millisecond', () => {
    const shop = lostRace();
    campaign(shop, 'SECOND', { usageLimitTotal: 1, reward: { type: 'amountDiscount', value: 5 } });
    expect(shop.checkOut('ann').decision.problem.cart.grandTotal).toBe(2995);
    order(shop);
    expect(shop.checkOut('ann').decision.problem.cart.grandTotal).toBe(3000);
    expect(shop.checkOut('ann').decision).toStrictEqual(PLACING);
  });
});
