import { event } from '@holdfast/contracts';
import { personalData } from '@holdfast/runtime/rules';
import { Commerce, kush, OPTIONS, typesOf } from '../commerce.fixture.ts';
import { ShortOrder } from '../shortages/shortages.fixture.ts';
import { eraseOrder, obstacleOf } from './erase-customer.ts';
import { erasures } from './erasures.ts';

class Erasing extends Commerce {
  order(owner = 'ann') {
    const options = { ...OPTIONS, shippingAddress: { name: 'Ann Ash' } };
    this.command('PLACE_ORDER', { owner, items: [kush(3)], options });
    return this;
  }

  report(type, submissionId = 'first') {
    const part = { orderId: this.orderId, submissionId, warehouseId: 'main' };
    this.hear(event(type, { ...part, placedAtMs: 0, items: [], reason: 'No.', by: 'shop' }));
    return this;
  }

  accepted() {
    this.commitOrder();
    return this.report('SUBMISSION_QUEUED').report('ORDER_SUBMITTED');
  }

  request() {
    this.command('ERASE_CUSTOMER', { person: 'ann' });
    return this;
  }

  /** Whether the last order's address is gone after a try. */
  erases(byHand: string[] = []) {
    this.commit((draft) => eraseOrder(draft, this.all(erasures)[0], this.orderId, byHand));
    return this.get(personalData, this.orderId) === undefined;
  }
}

test('an address stays until every part of its order is accepted or cancelled', () => {
  const shop = new Erasing().order().request();
  expect(shop.erases()).toBe(false);
  shop.commitOrder();
  expect(shop.erases()).toBe(false);
  shop.report('SUBMISSION_QUEUED').report('SUBMISSION_QUEUED', 'second');
  expect(shop.report('ORDER_SUBMITTED').erases()).toBe(false);
  expect(shop.report('SUBMISSION_REFUSED', 'second').erases()).toBe(false);
  expect(shop.report('SUBMISSION_CANCELLED', 'second').erases()).toBe(true);
  shop.erases();
  expect(shop.all(erasures)).toMatchObject([{ erasedOrders: 1 }]);
});

test('it stays while the order waits for its payment, and goes if that is cancelled', () => {
  const shop = new Erasing({ payments: { enabled: true } });
  shop.priced({ kush: 1000 }).order().commitOrder();
  expect(shop.request().erases()).toBe(false);
  shop.command('CANCEL_ORDER', { owner: 'ann', orderId: shop.orderId });
  expect(shop.erases()).toBe(true);
});

test('at a file warehouse it stays until the order has shipped', () => {
  const shop = new Erasing().order().accepted().request();
  expect(shop.erases(['main'])).toBe(false);
  expect(shop.report('ORDER_SHIPPED').erases(['main'])).toBe(true);
});

test("a later order, or another person's, is left alone", () => {
  expect(new Erasing().request().order().accepted().erases()).toBe(false);
  expect(new Erasing().order('anna').accepted().request().erases()).toBe(false);
});

test('a substitute that is being sought is waited for', () => {
  const shop = new ShortOrder('substitute');
  shop.report('first', 'ORDER_SHIPPED');
  shop.short(2);
  expect(obstacleOf(shop.order, [])).toBe('substitute');
});

test('a shortage after the erasure is credited, since a substitute would have no address', () => {
  const shop = new ShortOrder('substitute');
  const erasureId = shop.command('ERASE_CUSTOMER', { person: 'ann' }).decision.result;
  const erased = event('ORDER_DETAILS_ERASED', { erasureId, owner: 'ann', orderId: shop.orderId });
  shop.commit((draft) => draft.record(erased));
  expect(typesOf(shop.short(2))).not.toContain('SUBSTITUTE_SOUGHT');
  expect([shop.remedies, shop.balance()]).toEqual([['credited: noSubstitute'], 2000]);
});
