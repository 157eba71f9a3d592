import { settingsSchema } from '@holdfast/contracts';
import { haze, kush } from '../commerce.fixture.ts';
import { basketOf } from '../quotes/quote.ts';
import { promote } from './promote.ts';
import { ANN, GUEST, HOUR, off, percent, Promoting } from './promotions.fixture.ts';

const BOTH = [kush(2), haze(2)];
const SHIPPING = { shipping: { flat: 700 } };

test.each([
  [9, []],
  [10, [500]],
  [25, [2500]],
  [50, [7500]],
  [200, [20_000]],
])('the highest tier that %i units reach applies, up to the cap', (units, saved) => {
  const steps = [
    { from: 10_000, percentage: 5 },
    { from: 25_000, percentage: 10 },
    { from: 50_000, percentage: 15 },
  ];
  const shop = new Promoting({ promotions: { tiers: { steps, maxDiscount: 20_000 } } });
  expect(shop.savings([kush(units)]).map(([, amount]) => amount)).toStrictEqual(saved);
});

test('a member gets the discount of their level, and no other level gets any', () => {
  const shop = new Promoting({ promotions: { membershipLevels: { gold: 15 } } });
  const discountOf = (membershipLevel) => shop.quote([kush(1)], { membershipLevel }).discountTotal;
  expect(['gold', 'tin', 'constructor', undefined].map(discountOf)).toStrictEqual([150, 0, 0, 0]);
});

test('shipping is free from the threshold, with a message for each side of it', () => {
  const freeShipping = { threshold: 5000, message: 'On us', messageBelow: 'Free from 50' };
  const shop = new Promoting({ ...SHIPPING, promotions: { freeShipping } });
  shop.holding(ANN, kush(5)).holding(GUEST, kush(4));
  expect(shop.cartOf(ANN)).toMatchObject({ shippingTotal: 0, messages: ['On us'] });
  expect(shop.cartOf(GUEST)).toMatchObject({ shippingTotal: 700, messages: ['Free from 50'] });
});

test.each([
  [{ timeZone: 'Mars/Olympus' }, 'Expected a zone'],
  [{ membershipLevels: { gold: 101 } }, '100'],
  [{ tiers: { steps: [5, 5].map((from) => ({ from, percentage: 1 })) } }, 'greater total'],
])('the settings %j are refused', (promotions, reason) => {
  expect(() => settingsSchema.parse({ promotions })).toThrow(reason);
});

test.each([
  [{}, 700],
  [{ minTotal: 7000, maxTotal: 7000 }, 700],
  [{ minTotal: 7001 }, 0],
  [{ maxTotal: 6999 }, 0],
  [{ productIds: ['HAZE'] }, 500],
  [{ categories: ['Flower', 'Seeds'] }, 200],
  [{ brands: ['Acme'] }, 700],
  [{ brands: ['Other'] }, 0],
  [{ vendors: ['North'] }, 200],
  [{ brands: ['Acme'], vendors: ['South'] }, 500],
  [{ categories: ['Flower'], vendors: ['South'] }, 0],
  [{ membershipLevels: ['gold'] }, 700],
  [{ membershipLevels: ['platinum'] }, 0],
])('a tenth off under the rules %j saves %i', (rules, saved) => {
  const shop = new Promoting();
  shop.campaign('TENTH', { rules });
  expect(shop.quote(BOTH, { membershipLevel: 'gold' }).discountTotal).toBe(saved);
});

test.each([
  [percent(50, 600), 600],
  [off(300), 300],
  [off(99_999), 2000],
  [{ type: 'freeShipping' }, 700],
])('the reward %j for kush saves %i', (reward, saved) => {
  const shop = new Promoting(SHIPPING);
  shop.campaign('A', { reward, rules: { productIds: ['kush'] } });
  expect(shop.savings(BOTH)).toStrictEqual([['A', saved]]);
});

test('a gift is named beside the lines, and changes no total', () => {
  const shop = new Promoting();
  const campaignId = shop.campaign('GIFT', { reward: { type: 'gift', productId: 'HAZE' } });
  const gifts = [{ ...haze(1), campaignId }];
  expect(shop.quote([kush(1)])).toMatchObject({ gifts, grandTotal: 1000 });
  expect(shop.quote([]).gifts).toStrictEqual([]);
});

test('a campaign runs from its start until just before its end', () => {
  const shop = new Promoting();
  shop.campaign('A', { startsAt: '1970-01-01T01:00:00Z', endsAt: '1970-01-01T03:00:00+01:00' });
  const discountAt = (nowMs) => Object.assign(shop, { nowMs }).quote([kush(1)]).discountTotal;
  expect([HOUR - 1, HOUR, 2 * HOUR - 1, 2 * HOUR].map(discountAt)).toStrictEqual([0, 100, 100, 0]);
});

test('the campaign of the highest priority applies alone unless it is stackable', () => {
  const shop = new Promoting();
  shop.campaign('LOW', { reward: off(1), stackable: true });
  shop.campaign('ALONE', { reward: off(2), priority: 1 });
  expect(shop.savings(BOTH)).toStrictEqual([['ALONE', 2]]);
  shop.campaign('TOP', {
    reward: off(3),
    priority: 2,
    stackable: true,
    rules: { brands: ['Acme'] },
  });
  expect(shop.savings(BOTH)).toStrictEqual([
    ['TOP', 3],
    ['LOW', 1],
  ]);
});

test("at one priority a coupon's campaign comes first, and then the oldest", () => {
  const shop = new Promoting();
  shop.campaign('OLD');
  shop.campaign('NEW');
  shop.coupon('CODE');
  expect(shop.savings(BOTH)).toStrictEqual([['OLD', 700]]);
  expect(shop.savings(BOTH, {}, ['CODE'])).toStrictEqual([['CODE', 700]]);
});

test('a campaign that saves nothing, or more than its budget, keeps no other out', () => {
  const shop = new Promoting();
  shop.campaign('SHIP', { reward: { type: 'freeShipping' }, priority: 2 });
  shop.campaign('DEAR', { budget: 699, priority: 1 });
  shop.campaign('FITS', { budget: 700 });
  expect(shop.savings(BOTH)).toStrictEqual([['FITS', 700]]);
});

test('at most twenty campaigns stack', () => {
  const shop = new Promoting();
  for (let n = 0; n < 25; n++) shop.campaign(`C${n}`, { reward: off(1), stackable: true });
  expect(shop.quote(BOTH).discountTotal).toBe(20);
});

test('pricing reads a counter only for a campaign that matches and has such a limit', () => {
  const shop = new Promoting();
  const limits = { usageLimitTotal: 5, usageLimitPerCustomer: 1, stackable: true };
  shop.campaign('HAZE', { ...limits, rules: { productIds: ['haze'] } });
  shop.campaign('LARGE', { ...limits, rules: { minTotal: 50_000 } });
  shop.campaign('PLAIN', { stackable: true });
  const tablesRead = (lines) => {
    const names = new Set();
    const get = (table, id) => (names.add(table.name), shop.get(table, id));
    promote({ nowMs: 0, get }, basketOf(shop.view, { owner: ANN }, lines, []), shop.settings);
    return [...names];
  };
  expect(tablesRead([kush(1)])).toStrictEqual(['campaign_roster']);
  expect(tablesRead([haze(1)])).toStrictEqual([
    'campaign_roster',
    'campaign_uses',
    'customer_campaign_uses',
  ]);
});
