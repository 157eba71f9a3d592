import { haze, kush, typesOf } from '../commerce.fixture.ts';
import { campaignCounters, orderUses } from './counters.ts';
import { ANN, BOB, HOUR, Promoting } from './promotions.fixture.ts';
import { giveBackUses } from './uses.ts';

function giveBack(shop, orderId, onlyGiftsOf?) {
  const { quote } = shop.log.find(
    ({ type, payload }) => type === 'ORDER_PRICED' && payload.orderId === orderId,
  ).payload;
  return shop.commit((draft) => giveBackUses(draft, orderId, quote, onlyGiftsOf));
}

test('an order without a campaign takes no use', () => {
  expect(typesOf(new Promoting().order(ANN, [kush(1)]).events)).not.toContain('PROMOTION_USED');
});

test('a use is given back once, even after its campaign is deleted', () => {
  const shop = new Promoting();
  const campaignId = shop.campaign('A');
  shop.order(ANN, [kush(1)]);
  expect(shop.get(campaignCounters.inAll, campaignId)).toMatchObject({ uses: 1, spent: 100 });
  shop.command('DELETE_CAMPAIGN', { campaignId });
  expect(typesOf(giveBack(shop, shop.orderId))).toStrictEqual(['PROMOTION_GIVEN_BACK']);
  expect(giveBack(shop, shop.orderId)).toStrictEqual([]);
  expect(shop.get(campaignCounters.inAll, campaignId)).toMatchObject({ uses: 0, spent: 0 });
  expect(shop.all(orderUses)).toStrictEqual([]);
});

test("giving back yesterday's use frees none of today's", () => {
  const shop = new Promoting();
  shop.campaign('DAILY', { usageLimitPerDay: 1 });
  shop.order(ANN, [kush(1)]);
  const yesterdays = shop.orderId;
  shop.nowMs += 24 * HOUR;
  expect(typesOf(shop.order(BOB, [kush(1)]).events)).toContain('PROMOTION_USED');
  giveBack(shop, yesterdays);
  expect(shop.savings([kush(1)])).toStrictEqual([]);
});

test('a gift spends its price, and one that was omitted gives back only its own use', () => {
  const shop = new Promoting();
  const reward = { type: 'gift', ...haze(2) };
  const campaignId = shop.campaign('GIFT', { reward, stackable: true, budget: 9999 });
  shop.campaign('TENTH', { stackable: true });
  shop.order(ANN, [kush(1)]);
  expect(shop.quote([kush(1)]).gifts).toStrictEqual([]);
  expect(giveBack(shop, shop.orderId, ['haze'])).toMatchObject([
    { payload: { campaignId, amount: 5000 } },
  ]);
  expect(giveBack(shop, shop.orderId)).toMatchObject([{ payload: { amount: 100 } }]);
});

test.each([{ usageLimitTotal: 1 }, { budget: 150 }])(
  'a buyer who loses a campaign to its limit %j is told, and one who never saw it is not',
  (limit) => {
    const shop = new Promoting().holding(ANN, kush(1));
    const campaignId = shop.campaign('LAST', limit);
    shop.order(BOB, [kush(1)]);
    shop.advance(1);
    shop.holding('customer:late', kush(1));
    expect(shop.checkOut(ANN).decision.problem).toMatchObject({
      code: 'PROMOTION_EXHAUSTED',
      campaignId,
    });
    expect(shop.checkOut('customer:late').decision).toStrictEqual({ deferred: true });
  },
);
