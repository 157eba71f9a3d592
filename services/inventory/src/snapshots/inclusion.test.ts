import {
  AFTER_LAG,
  asOf,
  HOUR,
  Inventory,
  kush,
  LAG,
  lot,
  minute,
  reported,
  START,
} from '../inventory.fixture.ts';
import { includes } from './inclusion.ts';

function threeOfTenOrdered(offsetMs = 0) {
  const shop = new Inventory().pull({ kush: 10 }, asOf(minute(-1), offsetMs));
  shop.order('o', kush(3));
  return shop;
}

test('an order that is still in our queue is in no snapshot, however long it has waited', () => {
  const shop = new Inventory().pull({ kush: 30 });
  shop.order('o', kush(29));
  expect(shop.pull({ kush: 80 }, asOf(minute(5))).available()).toBe(51);
  expect(shop.pull({}, asOf(START + 99 * HOUR)).available()).toBe(51);
});

test.each([0, HOUR, -HOUR])(
  'a snapshot as of allocatedAt includes the order, with the clock %d ms off',
  (offsetMs) => {
    const shop = threeOfTenOrdered(offsetMs);
    shop.date('o', { quantity: 3, moment: reported(minute(5) + offsetMs, minute(7)) });
    expect(shop.pull({}, asOf(minute(5) - 1, offsetMs)).figures().committed).toBe(3);
    expect(shop.pull({ kush: 7 }, asOf(minute(5), offsetMs)).figures().committed).toBe(0);
  },
);

test.each([0, HOUR, -HOUR])(
  'without status, a snapshot includes the order after the lag, with the clock %d ms off',
  (offsetMs) => {
    const shop = threeOfTenOrdered(offsetMs);
    shop.date('o', { quantity: 3, moment: AFTER_LAG });
    expect(shop.pull({ kush: 7 }, asOf(START + LAG - 1, offsetMs)).available()).toBe(4);
    expect(shop.pull({}, asOf(START + LAG, offsetMs)).available()).toBe(7);
  },
);

test('a snapshot that came before the allocation notice includes the order once that comes', () => {
  const shop = threeOfTenOrdered();
  expect(shop.pull({ kush: 7 }, asOf(minute(6))).available()).toBe(4);
  shop.date('o', { quantity: 3, moment: reported(minute(5), minute(7)) });
  expect(shop.available()).toBe(7);
});

test('a snapshot without times includes only what we had heard of before we asked for it', () => {
  const moment = reported(minute(5), minute(7));
  const untimed = (atMs: number) => ({ ...asOf(atMs), warehouse: null });
  expect(includes(untimed(minute(7) - 1), moment)).toBe(false);
  expect(includes(untimed(minute(7)), moment)).toBe(true);
});

test('a snapshot whose time is a span includes orders by its earliest time', () => {
  const span = { earliestMs: minute(19), latestMs: minute(21) };
  const count = { ...asOf(minute(21)), ...span, warehouse: span };
  expect(includes(count, reported(minute(19)))).toBe(true);
  expect(includes(count, reported(minute(20)))).toBe(false);
  expect(includes(count, AFTER_LAG)).toBe(false);
});

test('no snapshot includes an order that was sent after it came, whatever the clocks say', () => {
  expect(includes(asOf(START - 1), reported(START - 500, minute(1)))).toBe(false);
});

test('after the clock goes back, a time from before the jump gives way to the lag', () => {
  const moment = reported(minute(1));
  const afterJump = (atMs: number) => ({ ...asOf(atMs, -60_000), clockWentBackAtMs: minute(2) });
  expect(includes(afterJump(START + LAG - 1), moment)).toBe(false);
  expect(includes(afterJump(START + LAG), moment)).toBe(true);
});

test('a snapshot from before an unnoticed jump includes no allocation from after it', () => {
  const shop = threeOfTenOrdered();
  shop.pull({}, asOf(minute(1)));
  shop.date('o', { quantity: 3, moment: reported(minute(2) - HOUR, minute(3)) });
  expect(shop.available()).toBe(7);
});

test('a clock that jumps forward delays no release past the next pull', () => {
  expect(includes(asOf(minute(4), HOUR), reported(minute(2), minute(3)))).toBe(true);
});

test('an allocatedAt in whole seconds is not taken for a jump', () => {
  expect(includes(asOf(minute(1)), reported(START - 999, minute(2)))).toBe(true);
});

test('an unreadable row keeps its old time, so its orders stay committed until it is read', () => {
  const shop = threeOfTenOrdered();
  shop.date('o', { quantity: 3, moment: reported(minute(5)) });
  shop.pull({ kush: [{ ...lot(null, 10), scope: null }] }, asOf(minute(6)));
  expect(shop.pull({}, asOf(minute(7))).figures()).toStrictEqual({
    stake: 10,
    held: 0,
    committed: 3,
    available: 7,
  });
  expect(shop.pull({ kush: 7 }, asOf(minute(8))).figures().committed).toBe(0);
});

test('the old time of an unreadable row is that of the last snapshot that read it', () => {
  const shop = threeOfTenOrdered();
  shop
    .pull({}, asOf(minute(6)))
    .pull({ kush: [{ ...lot(null, 10), scope: null }] }, asOf(minute(7)));
  shop.date('o', { quantity: 3, moment: reported(minute(5), minute(8)) });
  expect(shop.figures().committed).toBe(0);
});

test('a snapshot that is cut off dates only the products that it reached', () => {
  const shop = threeOfTenOrdered();
  shop.count({ haze: 1 }, asOf(minute(6)));
  shop.date('o', { quantity: 3, moment: reported(minute(5)) });
  expect(shop.figures().committed).toBe(3);
  shop.count({ kush: 7 }, asOf(minute(6)));
  expect(shop.figures().committed).toBe(0);
});

test("another warehouse's snapshot includes nothing of this one's orders", () => {
  const shop = new Inventory({}, { id: 'north' }).pull({ kush: 10 });
  shop.order('o', kush(3));
  shop.date('o', { quantity: 3, moment: reported(minute(5)) });
  expect(shop.pull({ kush: 1 }, asOf(minute(6)), 'north').figures().committed).toBe(3);
});

test('an order that seems to follow a clock jump, but is dated before it, ends with the lag', () => {
  const afterJump = (atMs: number) => ({ ...asOf(atMs, -HOUR), clockWentBackAtMs: START - 1 });
  const counts = [afterJump(START + LAG - 1), afterJump(START + LAG)];
  expect(counts.map((count) => includes(count, reported(minute(1))))).toStrictEqual([false, true]);
});
