import { unitsIn, type OrderStatus, type OrderView } from '@holdfast/contracts';
import type { Order, OrderPart } from './order.ts';

/** An order is as far as its slowest part, unless it lacks units that nothing stands in for. */
export function statusOf(order: Order): OrderStatus {
  if (order.cancelled) return 'cancelled';
  if (isAwaitingPayment(order)) {
    return order.payment?.status === 'failed' ? 'paymentFailed' : 'paymentPending';
  }
  if (isShort(order)) return 'short';
  const unsent = order.payment ? 'paid' : 'placed';
  const live = liveParts(order);
  const hasAny = (wanted: OrderPart['status']): boolean =>
    live.some(({ status }) => status === wanted);
  if (live.length === 0 || order.unqueued.length > 0) return unsent;
  if (hasAny('queued') || hasAny('refused')) return unsent;
  if (hasAny('submitted')) return 'submitted';
  return hasAny('allocated') ? 'allocated' : 'shipped';
}

/** Its stock is committed, but no warehouse has heard of it yet. */
export function isAwaitingPayment({ payment }: Order): boolean {
  return payment?.status === 'pending' || payment?.status === 'failed';
}

/** A shortage stays on an order for good, but matters to an operator only until the rest ships. */
export function needsAttention(order: Order): boolean {
  if (order.refunds.some(({ status }) => status === 'failed')) return true;
  if (order.cancelled) return false;
  const live = liveParts(order);
  if (live.some(({ status }) => status === 'refused')) return true;
  const isUnderWay = awaitsSubstitute(order) || live.some(({ status }) => status !== 'shipped');
  return isShort(order) && isUnderWay;
}

export function cancellationOf(order: Order): OrderView['cancellation'] {
  if (order.cancelled) return 'done';
  const live = liveParts(order);
  const isAnswered = live.length > 0 && live.every(({ kept }) => kept) && !awaitsSubstitute(order);
  if (order.cancellationRequested && !isAnswered) return 'pending';
  const isPartial =
    order.parts.some(isCancelled) ||
    order.shortages.some(({ reason }) => reason === 'cancellationRequested');
  if (isPartial) return 'partial';
  return order.cancellationRequested ? 'refused' : null;
}

/** The parts that have something to deliver. */
export function liveParts({ parts }: Order): OrderPart[] {
  return parts.filter((part) => !isCancelled(part) && !isWhollyShort(part));
}

/** Another part may yet be added. */
export function awaitsSubstitute({ shortages, unqueued }: Order): boolean {
  return unqueued.length > 0 || shortages.some(({ remedy }) => remedy === 'pending');
}

export function isCancelled({ status }: OrderPart): boolean {
  return status === 'cancelled';
}

function isWhollyShort({ items, shortages }: OrderPart): boolean {
  return shortages.length > 0 && unitsIn(shortages) >= unitsIn(items);
}

function isShort({ shortages, parts }: Order): boolean {
  return (
    shortages.some(({ remedy }) => remedy !== 'substituted') ||
    parts.some((part) => part.substituteFor !== null && isCancelled(part))
  );
}
