import type { OrderStatus, OrderView } from '@holdfast/contracts';
import type { Order, OrderPart } from './orders.ts';

/** An order is as far as its slowest part. */
export function statusOf(order: Order): OrderStatus {
  if (order.cancelled) return 'cancelled';
  const live = liveParts(order);
  const hasAny = (wanted: OrderPart['status']): boolean =>
    live.some(({ status }) => status === wanted);
  if (live.some(({ shortages }) => shortages.length > 0)) return 'short';
  if (live.length === 0 || hasAny('queued') || hasAny('refused')) return 'placed';
  if (hasAny('submitted')) return 'submitted';
  return hasAny('allocated') ? 'allocated' : 'shipped';
}

export function cancellationOf(order: Order): OrderView['cancellation'] {
  if (order.cancelled) return 'done';
  const live = liveParts(order);
  const isAnswered = live.length > 0 && live.every(({ kept }) => kept);
  if (order.cancellationRequested && !isAnswered) return 'pending';
  if (live.length < order.parts.length) return 'partial';
  return order.cancellationRequested ? 'refused' : null;
}

export function liveParts({ parts }: Order): OrderPart[] {
  return parts.filter(({ status }) => status !== 'cancelled');
}
