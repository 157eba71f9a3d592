import { event } from '@holdfast/contracts';
import { Commerce, kush, OPTIONS, refused, typesOf } from '../commerce.fixture.ts';
import { cancellationOf, needsAttention, statusOf } from './order-status.ts';
import { orders } from './orders.ts';

const NEWS = {
  refused: 'SUBMISSION_REFUSED',
  submitted: 'ORDER_SUBMITTED',
  allocated: 'ORDER_ALLOCATED',
  shipped: 'ORDER_SHIPPED',
  short: 'ORDER_SHORTED',
  cancelled: 'SUBMISSION_CANCELLED',
  kept: 'SUBMISSION_CANCELLATION_REFUSED',
} as const;

/** An order with a submission in each of two warehouses. */
function placed() {
  const shop = new Commerce();
  shop.command('PLACE_ORDER', { owner: 'ann', items: [kush(3)], options: OPTIONS });
  shop.commitOrder();
  const { orderId } = shop;
  const part = (id: string) => ({ orderId, submissionId: id, warehouseId: id });
  for (const id of ['main', 'north']) {
    shop.hear(event('SUBMISSION_QUEUED', { ...part(id), placedAtMs: 0, items: [] }));
  }
  const facts = { items: [{ ...kush(1), batchId: null }], reason: 'No.', by: 'shop' as const };
  return {
    hear: (id: string, news: keyof typeof NEWS) =>
      shop.hear(event(NEWS[news], { ...part(id), ...facts })),
    needsAttention: () => needsAttention(shop.get(orders, orderId)),
    cancel: (owner: string | null = 'ann') => shop.command('CANCEL_ORDER', { owner, orderId }),
    reasons: () => shop.get(orders, orderId)!.parts.map(({ reason }) => reason),
    status: () => statusOf(shop.get(orders, orderId)!),
    cancellation: () => cancellationOf(shop.get(orders, orderId)!),
  };
}

test.each([
  ['refused', 'shipped', 'placed'],
  ['submitted', 'shipped', 'submitted'],
  ['allocated', 'shipped', 'allocated'],
  ['shipped', 'shipped', 'shipped'],
  ['cancelled', 'shipped', 'shipped'],
  ['short', 'shipped', 'short'],
  ['cancelled', 'cancelled', 'cancelled'],
] as const)('an order whose parts are %s and %s is %s', (main, north, status) => {
  const order = placed();
  order.hear('main', main);
  order.hear('north', north);
  expect(order.status()).toBe(status);
});

test('commerce only asks for a cancellation, and asks once', () => {
  const order = placed();
  expect(typesOf(order.cancel().events)).toStrictEqual(['ORDER_CANCELLATION_REQUESTED']);
  expect(order.cancel()).toStrictEqual({ decision: { result: null }, events: [] });
  expect([order.status(), order.cancellation()]).toStrictEqual(['placed', 'pending']);
});

test('an order is cancelled when its last part is, and cancelling it again changes nothing', () => {
  const order = placed();
  order.cancel();
  expect(typesOf(order.hear('main', 'cancelled'))).toStrictEqual(['ORDER_PART_ADVANCED']);
  expect(order.cancellation()).toBe('pending');
  expect(typesOf(order.hear('north', 'cancelled'))).toStrictEqual([
    'ORDER_PART_ADVANCED',
    'ORDER_CANCELLED',
  ]);
  expect([order.cancellation(), order.cancel().events]).toStrictEqual(['done', []]);
});

test.each([
  ['cancelled', 'partial'],
  ['kept', 'refused'],
] as const)(
  'with one part kept and the other %s, a cancellation is %s, and can be asked anew',
  (north, cancellation) => {
    const order = placed();
    order.cancel();
    order.hear('main', 'kept');
    order.hear('north', north);
    expect(order.cancellation()).toBe(cancellation);
    order.cancel();
    expect(order.cancellation()).toBe('pending');
  },
);

test('a part that was kept still says why after it has moved on', () => {
  const order = placed();
  order.cancel();
  order.hear('main', 'kept');
  order.hear('main', 'allocated');
  expect(order.reasons()).toStrictEqual(['No.', null]);
});

test('a shipped order cannot be cancelled', () => {
  const order = placed();
  order.hear('main', 'shipped');
  order.hear('north', 'shipped');
  expect(order.cancel()).toStrictEqual(refused('NOT_CANCELLABLE', 'shipped'));
});

test("another shopper's order is not found, but an operator can cancel it", () => {
  const order = placed();
  expect(order.cancel('bob')).toStrictEqual(refused('NOT_FOUND'));
  expect(typesOf(order.cancel(null).events)).toStrictEqual(['ORDER_CANCELLATION_REQUESTED']);
});

test('a refused order needs attention until its warehouse takes it', () => {
  const order = placed();
  expect(order.needsAttention()).toBe(false);
  order.hear('main', 'refused');
  expect(order.needsAttention()).toBe(true);
  order.hear('main', 'submitted');
  expect(order.needsAttention()).toBe(false);
});

test('a short order needs attention until the rest of it has shipped', () => {
  const order = placed();
  order.hear('main', 'short');
  expect(order.needsAttention()).toBe(true);
  order.hear('north', 'shipped');
  expect([order.status(), order.needsAttention()]).toStrictEqual(['short', false]);
});
