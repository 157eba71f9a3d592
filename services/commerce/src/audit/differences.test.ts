import { expect, test } from '@jest/globals';
import type { Cart } from '../carts/carts.ts';
import type { Order } from '../orders/order.ts';
import { cartAgainstHold, orderAgainstCommitment, orderAgainstSubmissions } from './differences.ts';

const units = (quantity: number, productId = 'kush', batchId = 'B1') => ({
  productId,
  warehouseId: 'main',
  batchId,
  quantity,
});
const KUSH = '"kush", batch "B1", at "main"';

const cart = { cartId: 'c1', items: [{ productId: 'kush', picks: [units(3)] }] } as unknown as Cart;

const submission = (quantity = 3, fields = {}) => ({
  ...{ submissionId: 's1', warehouseId: 'main', status: 'submitted' as const, dated: false },
  ...{ items: [units(quantity)], ...fields },
});
const order = (fields = {}) =>
  ({
    ...{ orderId: 'o1', items: [{ productId: 'kush', batches: [units(3)] }] },
    ...{ parts: [submission()], shortages: [], ...fields },
  }) as unknown as Order;

test('a cart agrees with a hold of the same batches, and no other', () => {
  expect(cartAgainstHold(cart, [units(3)])).toBeNull();
  expect(cartAgainstHold(cart, [])).toBe(
    `The cart c1 has 3 of ${KUSH}, but inventory holds 0 for it.`,
  );
  expect(cartAgainstHold(cart, [units(3, 'kush', 'B2')])).toContain('holds 0');
  expect(cartAgainstHold(cart, [units(3), units(1, 'haze')])).toContain('has 0 of "haze"');
});

test('a cart that waits for inventory is no difference', () => {
  expect(cartAgainstHold({ ...cart, request: { ticket: 't' } }, [units(4)])).toBeNull();
});

test('a submission that is lost, doubled, further on or of other units is found', () => {
  const found = (...submissions) => orderAgainstSubmissions(order(), submissions);
  expect(found(submission())).toBeNull();
  expect(found()).toBe(
    'The order o1: its submission s1 is submitted in commerce, but unknown in order-submission.',
  );
  expect(found(submission(), submission(3, { submissionId: 's2' }))).toContain('s2 is unknown');
  expect(found(submission(3, { status: 'shipped' }))).toContain('but shipped');
  expect(found(submission(2))).toBe(`The order o1 has 3 of ${KUSH}, but its submissions have 2.`);
});

test('an order or a substitute that was never queued is found', () => {
  expect(orderAgainstSubmissions(order({ parts: [] }), [])).toContain('submissions have 0');
  const shortages = [{ substitute: { productId: 'haze', batches: [units(1, 'haze')] } }];
  expect(orderAgainstSubmissions(order({ shortages }), [submission()])).toContain('1 of "haze"');
});

test('units are committed while their submission is open, and no longer', () => {
  const found = (commitment, fields = {}) =>
    orderAgainstCommitment(order(), commitment, [submission(3, fields)]);
  expect(found({ closed: [], undated: [units(3)] })).toBeNull();
  expect(found({ closed: ['s1'], undated: [] }, { dated: true })).toBeNull();
  expect(found(null)).toBe('The order o1 is placed, but inventory has no commitment for it.');
  expect(found({ closed: [], undated: [] })).toBe(
    `The order o1 waits for 3 of ${KUSH}, but inventory has 0 committed for that.`,
  );
  expect(found({ closed: ['s1'], undated: [units(3)] }, { dated: true })).toContain('waits for 0');
  expect(found({ closed: [], undated: [units(3)] }, { status: 'cancelled' })).toBe(
    'The order o1: its submission s1 is cancelled, but inventory still waits for it.',
  );
});

test('an unpaid order has its units committed, and no submission', () => {
  const unpaid = order({ parts: [], payment: { status: 'pending' } });
  expect(orderAgainstSubmissions(unpaid, [])).toBeNull();
  expect(orderAgainstSubmissions(unpaid, [submission()])).toContain('s1 is unknown');
  expect(orderAgainstCommitment(unpaid, { closed: [], undated: [units(3)] }, [])).toBeNull();
  expect(orderAgainstCommitment(unpaid, { closed: [], undated: [] }, [])).toContain('has 0');
});

test('an order that was cancelled unpaid has neither', () => {
  const gone = order({ parts: [], withdrawn: true });
  expect(orderAgainstSubmissions(gone, [])).toBeNull();
  expect(orderAgainstCommitment(gone, { closed: [], undated: [] }, [])).toBeNull();
  expect(orderAgainstCommitment(gone, { closed: [], undated: [units(3)] }, [])).toContain('has 3');
});

test('a substitute that is being sought is no difference', () => {
  const seeking = order({ shortages: [{ remedy: 'pending', substitute: null }] });
  const commitment = { closed: [], undated: [units(4)] };
  expect(orderAgainstCommitment(seeking, commitment, [submission()])).toBeNull();
});
