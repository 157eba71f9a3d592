import { event, ProblemError, type Input, type OrderView, type Problem } from '@holdfast/contracts';
import { existing, type Decision, type Draft, type Reader } from '@holdfast/runtime/rules';
import { closeIfNothingIsLeft, withdrawOrder } from './close-order.ts';
import { awaitsSubstitute, cancellationOf, isAwaitingPayment, liveParts } from './order-status.ts';
import { orders } from './orders.ts';
import { isVisible, noSuchOrder, showOrder } from './show-order.ts';

const PATIENCE_MS = 1000;

/** Once an order is released this only asks, and order-submission decides. */
export function cancelOrder(
  draft: Draft,
  { owner, orderId }: Input<'CANCEL_ORDER'>,
): Decision<null> {
  const order = draft.get(orders, orderId);
  if (!isVisible(order, owner)) return { problem: noSuchOrder(orderId) };
  if (order.cancelled || cancellationOf(order) === 'pending') return { result: null };
  if (isAwaitingPayment(order)) {
    withdrawOrder(draft, order);
    return { result: null };
  }
  const live = liveParts(order);
  const isShipped = live.length > 0 && live.every(({ status }) => status === 'shipped');
  if (isShipped && !awaitsSubstitute(order)) {
    return { problem: notCancellable('It has been shipped.') };
  }
  draft.record(event('ORDER_CANCELLATION_REQUESTED', { orderId, owner: order.owner }));
  closeIfNothingIsLeft(draft, existing(draft, orders, orderId));
  return { result: null };
}

export async function showCancellation(
  reader: Reader,
  input: Input<'CANCEL_ORDER'>,
): Promise<OrderView> {
  await reader.waitFor(
    orders,
    input.orderId,
    (order) => !order || cancellationOf(order) !== 'pending',
    PATIENCE_MS,
  );
  const order = await showOrder(reader, input);
  if (order.cancellation !== 'refused') return order;
  const explained = order.submissions.find(({ reason }) => reason !== null);
  throw new ProblemError(notCancellable(explained?.reason ?? 'It is too late.'));
}

function notCancellable(reason: string): Problem {
  return { code: 'NOT_CANCELLABLE', detail: `The order cannot be cancelled. ${reason}` };
}
