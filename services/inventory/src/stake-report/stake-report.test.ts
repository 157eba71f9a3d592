import { event } from '@holdfast/contracts';
import { expect, test } from '@jest/globals';
import { HOUR, Inventory, kush, lot, MINUTE, reported, START } from '../inventory.fixture.ts';
import { outflows } from './outflows.ts';
import { measure } from './stake-report.ts';

const DAY = 24 * HOUR;

class Watched extends Inventory {
  after(durationMs) {
    this.advance(durationMs);
    return this;
  }

  recount(count, warehouseId = 'main') {
    return this.after(5 * MINUTE).pull({ kush: count }, undefined, warehouseId);
  }

  notice(quantityDelta, atMs) {
    const what = { noticeId: `n${atMs}`, itemId: 'kush', productId: 'kush', batchId: null };
    const when = { occurredAtMs: atMs, expiresAtMs: null, moment: reported(atMs, this.nowMs) };
    this.hear(event('NOTICE_RECEIVED', { warehouseId: 'main', ...what, quantityDelta, ...when }));
  }

  report(warehouseId = 'main') {
    const outflow = this.get(outflows, 'kush').find((each) => each.warehouseId === warehouseId);
    return measure(outflow, this.nowMs);
  }

  taken(warehouseId = 'main') {
    const { ourUnits, otherUnits } = this.report(warehouseId).history;
    return [ourUnits, otherUnits];
  }
}

const stocked = (count, ...terms) => new Watched(...terms).pull({ kush: count });
const soon = START + MINUTE;

test('4 a day of the 16 that leave is a stake of 25%, once there are three days', () => {
  const shop = stocked(100);
  const suggestions = [1, 2, 3].map((day) => {
    shop.order(`day-${day}`, kush(4));
    shop.date(`day-${day}`, { quantity: 4, moment: reported(shop.nowMs + MINUTE) });
    return shop
      .recount(100 - 16 * day)
      .after(DAY)
      .report().fromHistory;
  });
  expect(suggestions).toEqual([null, null, 25]);
  expect(shop.report().history).toEqual({ enough: true, days: 3, ourUnits: 12, otherUnits: 36 });
});

test('a few units are not enough history, and no suggestion takes a product off sale', () => {
  const shop = stocked(100)
    .recount(81)
    .after(10 * DAY);
  expect(shop.report().fromHistory).toBeNull();
  expect(shop.recount(80).report().fromHistory).toBe(1);
});

test.each([
  [
    'an allocation',
    70,
    [10, 20],
    (shop) => shop.date('o', { quantity: 10, moment: reported(soon) }),
  ],
  ['a receipt', 130, [0, 20], (shop) => shop.notice(50, soon)],
  ['a receipt that sales outran', 85, [0, 20], (shop) => shop.notice(5, soon)],
  ['a loss', 73, [0, 20], (shop) => shop.notice(-7, soon)],
])('%s counts the same before and after its snapshot', (_, count, expected, tell) => {
  const [toldFirst, countedFirst] = [stocked(100), stocked(100)];
  for (const shop of [toldFirst, countedFirst]) shop.order('o', kush(10));
  tell(toldFirst.after(2 * MINUTE));
  toldFirst.recount(count);
  tell(countedFirst.recount(count).after(DAY));
  expect([toldFirst.taken(), countedFirst.taken()]).toEqual([expected, expected]);
});

test('units that were short or cancelled are not ours', () => {
  const shop = stocked(30);
  shop.order('short', kush(10));
  shop.order('cancelled', kush(5));
  shop.cancel('cancelled', 5);
  const moment = reported(soon);
  shop.date('short', { quantity: 4, moment }, { quantity: 6, moment, short: true });
  expect(shop.recount(0).taken()).toEqual([4, 26]);
});

test('a delivery without a notice undoes no sale', () => {
  expect(stocked(100).recount(70).recount(500).recount(490).taken()).toEqual([0, 40]);
});

test('a receipt that no snapshot has yet, or that the first one had, is nobody’s sale', () => {
  const shop = stocked(100).after(2 * MINUTE);
  shop.notice(40, START);
  shop.notice(50, soon);
  expect(shop.taken()).toEqual([0, 0]);
});

test('write-offs, expired lots and units that change lots are nobody’s sale', () => {
  const shop = stocked([lot('old', 10, soon), lot('a', 50), lot('b', 50)]);
  const move = { batchId: 'a', from: 'sellable', to: 'writtenOff', quantity: 3, reason: 'Crushed' };
  shop.command('MOVE_STOCK', { productId: 'kush', move, by: 'operator' });
  expect(shop.recount([lot('old', 0, soon), lot('a', 25), lot('b', 70)]).taken()).toEqual([0, 2]);
});

test('each warehouse is measured alone', () => {
  const shop = stocked(100, { id: 'main' }, { id: 'east' }).recount(50, 'east').recount(45, 'east');
  expect([shop.recount(99).taken('main'), shop.taken('east')]).toEqual([
    [0, 1],
    [0, 5],
  ]);
});

test('only the window is kept and counted', () => {
  const shop = stocked(1000);
  for (let day = 1; day <= 60; day += 1) shop.after(DAY - 5 * MINUTE).recount(1000 - day);
  expect(shop.get(outflows, 'kush')[0].days).toHaveLength(29);
  expect(shop.report().history).toMatchObject({ days: 28, otherUnits: 29 });
  expect(shop.after(29 * DAY).taken()).toEqual([0, 0]);
});
