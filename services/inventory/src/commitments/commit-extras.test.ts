import { event } from '@holdfast/contracts';
import { Inventory, kush } from '../inventory.fixture.ts';

const haze = (quantity: number) => ({ productId: 'haze', quantity });

function order(shop, lines, extras) {
  const request = { orderId: 'a', owner: 'customer:ann', ticket: 't', onShortage: 'cancel' };
  const events = shop.hear(event('DIRECT_ORDER_REQUESTED', { ...request, lines, extras }));
  const { items, omitted } = events.find(({ type }) => type === 'ORDER_COMMITTED').payload;
  const picked = items.map(({ productId, quantity, batches }) => [
    productId,
    quantity,
    batches.map((pick) => pick.quantity),
  ]);
  return { picked, omitted };
}

test("an extra takes stock, and joins its product's line if the order has one", () => {
  const shop = new Inventory().pull({ kush: 3, haze: 1 });
  expect(order(shop, [kush(2)], [kush(1), haze(1)])).toStrictEqual({
    picked: [
      ['kush', 3, [3]],
      ['haze', 1, [1]],
    ],
    omitted: undefined,
  });
  expect(shop.figures()).toMatchObject({ committed: 3, available: 0 });
});

test("an extra is omitted whole if the order's own lines and other carts leave too few", () => {
  const shop = new Inventory().pull({ kush: 4 });
  shop.hold('other', kush(1));
  expect(order(shop, [kush(2)], [kush(2), haze(1)])).toStrictEqual({
    picked: [['kush', 2, [2]]],
    omitted: ['kush', 'haze'],
  });
  expect(shop.figures()).toMatchObject({ held: 1, committed: 2, available: 1 });
});
