import { expect, test } from '@jest/globals';
import { orderSteps } from './order-steps.ts';

const logged = (...events) =>
  events.map(([type, payload], index) => ({
    type,
    payload: { orderId: 'o', ...payload },
    position: index + 1,
    timestamp: index * 1000,
    source: 'order-submission',
  }));
const at = (id: string) => ({ submissionId: id, warehouseId: id });

test("a submission's failed calls in a row are one step, with the last reason", () => {
  const steps = orderSteps(
    logged(
      ['SUBMISSION_DEFERRED', { ...at('main'), error: 'first' }],
      ['SUBMISSION_DEFERRED', { ...at('north'), error: 'elsewhere' }],
      ['SUBMISSION_ATTEMPTED', at('main')],
      ['SUBMISSION_DEFERRED', { ...at('main'), error: 'second' }],
      ['SUBMISSION_REFUSED', { ...at('main'), reason: 'No.' }],
      ['SUBMISSION_DEFERRED', { ...at('main'), error: 'third' }],
    ),
  );
  expect(steps.map(({ position, reason, times }) => [position, reason, times])).toStrictEqual([
    [2, 'elsewhere', 1],
    [4, 'second', 2],
    [5, 'No.', 1],
    [6, 'third', 1],
  ]);
});

test('a step counts the units, and names no buyer', () => {
  const placed = { owner: 'customer:ann', items: [{ quantity: 2 }, { quantity: 3 }] };
  const steps = orderSteps(logged(['ORDER_PLACED', placed]));
  expect(steps).toMatchObject([{ type: 'ORDER_PLACED', quantity: 5 }]);
  expect(JSON.stringify(steps)).not.toContain('ann');
});
