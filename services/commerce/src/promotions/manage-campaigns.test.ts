import { newCampaign, PROMOTION_LIMITS } from '@holdfast/contracts';
import { kush, refused } from '../commerce.fixture.ts';
import { ANN, off, percent, Promoting } from './promotions.fixture.ts';

test.each([
  ['CODE_TAKEN', ' taken ', {}],
  ['UNKNOWN_PRODUCT', 'A', { rules: { productIds: ['kush', 'nope'] } }],
  ['UNKNOWN_PRODUCT', 'A', { reward: { type: 'gift', productId: 'nope' } }],
  ['INVALID_REQUEST', 'A', { startsAt: '2030-01-02T00:00:00Z', endsAt: '2030-01-01T00:00:00Z' }],
])('%s refuses the campaign %j with %j', (problem, code, terms) => {
  const shop = new Promoting();
  shop.campaign('TAKEN');
  expect(shop.create(code, terms)).toStrictEqual(refused(problem));
});

test.each([
  { reward: percent(101) },
  { reward: percent(0) },
  { reward: off(1.5) },
  { code: '  ' },
  { budget: -1 },
  { rules: { minTotal: 2, maxTotal: 1 } },
  { rules: { colours: ['red'] } },
])('%j is no campaign', (terms) => {
  const sound = { name: 'A', code: 'A', reward: off(1) };
  const parsed = [sound, { ...sound, ...terms }].map((each) => newCampaign.safeParse(each).success);
  expect(parsed).toStrictEqual([true, false]);
});

test('a change keeps the other terms and the uses, and null lifts a limit', () => {
  const shop = new Promoting();
  const campaignId = shop.campaign('A', { usageLimitTotal: 1 });
  const savingsAfter = (changes) => {
    shop.command('CHANGE_CAMPAIGN', { campaignId, changes });
    return shop.savings([kush(1)]);
  };
  shop.order(ANN, [kush(1)]);
  expect(savingsAfter({ name: 'B' })).toStrictEqual([]);
  expect(savingsAfter({ usageLimitTotal: null })).toStrictEqual([['B', 100]]);
  expect(savingsAfter({ active: false })).toStrictEqual([]);
});

test('the roster is bounded in size, and a deletion makes room', () => {
  const shop = new Promoting();
  const brands = Array(PROMOTION_LIMITS.valuesInRule).fill('b'.repeat(200));
  const rules = { brands, vendors: brands, categories: brands };
  const [campaignId] = [1, 2, 3, 4, 5, 6].map((n) => shop.campaign(`C${n}`, { rules }));
  expect(shop.create('MORE', { rules })).toStrictEqual(refused('TOO_MANY_CAMPAIGNS'));
  shop.command('DELETE_CAMPAIGN', { campaignId });
  expect(shop.create('MORE', { rules }).events).toHaveLength(1);
});

test('a coupon needs a code of its own and a campaign that requires one', () => {
  const shop = new Promoting();
  const { campaignId } = shop.coupon('SAVE');
  const create = (code, id) => shop.command('CREATE_COUPON', { code, campaignId: id });
  expect(create('SAVE', campaignId)).toStrictEqual(refused('CODE_TAKEN', '"SAVE"'));
  expect(create('NEW', 'nope')).toStrictEqual(refused('NOT_FOUND', '"nope"'));
  expect(create('NEW', shop.campaign('OPEN'))).toStrictEqual(refused('INVALID_REQUEST', '"OPEN"'));
});
