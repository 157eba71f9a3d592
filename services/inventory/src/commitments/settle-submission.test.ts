import { asOf, Inventory, kush, minute, reported } from '../inventory.fixture.ts';

const allocated = (quantity: number) => ({ quantity, moment: reported(minute(5)) });
const short = (quantity: number) => ({ quantity, moment: reported(minute(8)), short: true });

function threeOfTenOrdered() {
  const shop = new Inventory().pull({ kush: 10 });
  shop.order('o', kush(3));
  return shop;
}

test('a cancellation before allocation frees the units at once, and only once', () => {
  const shop = threeOfTenOrdered();
  shop.order('other', kush(4));
  shop.cancel('o', 3);
  expect(shop.cancel('o', 3)).toStrictEqual([]);
  expect(shop.available()).toBe(6);
});

test('a cancellation before a snapshot includes the order frees its units and no others', () => {
  const shop = threeOfTenOrdered();
  shop.order('other', kush(4));
  shop.date('o', allocated(3));
  shop.date('other', allocated(4));
  shop.cancel('o', 3);
  expect(shop.available()).toBe(6);
});

test('cancelled units that a snapshot already lacks come back only through a later one', () => {
  const shop = threeOfTenOrdered();
  shop.date('o', allocated(3));
  expect(shop.pull({ kush: 7 }, asOf(minute(6))).cancel('o', 3)).toStrictEqual([]);
  expect(shop.available()).toBe(7);
  expect(shop.pull({ kush: 10 }, asOf(minute(9))).available()).toBe(10);
});

test('short units stay off sale until a snapshot as of their report', () => {
  const shop = threeOfTenOrdered();
  shop.date('o', allocated(2), short(1));
  shop.pull({ kush: 8 }, asOf(minute(6)));
  expect(shop.figures()).toStrictEqual({ stake: 8, held: 0, committed: 1, available: 7 });
  shop.pull({ kush: 7 }, asOf(minute(8)));
  expect(shop.figures()).toStrictEqual({ stake: 7, held: 0, committed: 0, available: 7 });
});

test('a cancellation does not put short units back on sale', () => {
  const shop = threeOfTenOrdered();
  shop.date('o', allocated(2), short(1));
  shop.cancel('o', 3);
  expect(shop.available()).toBe(9);
});

test('a shortage that is reported after the order was included takes its units off sale', () => {
  const shop = threeOfTenOrdered();
  shop.date('o', allocated(3));
  shop.pull({ kush: 7 }, asOf(minute(6))).date('o', short(1));
  expect(shop.available()).toBe(6);
  expect(shop.pull({}, asOf(minute(8))).available()).toBe(7);
});
