import { unitsIn, type Payload } from '@holdfast/contracts';
import type { Shortage } from '../shortages/shortage.ts';
import type { Order, OrderPart, OrderPayment, Refund } from './order.ts';

/** Submissions are queued in the order of release, so a new part is of the oldest substitute. */
export function withNewPart(order: Order, opening: Payload<'ORDER_PART_OPENED'>): Order {
  const { submissionId, warehouseId, items } = opening;
  const [oldest, ...later] = order.unqueued;
  const untouched = { shortages: [], status: 'queued' as const, reason: null, kept: false };
  const substituteFor = oldest?.shortageId ?? null;
  const part = { submissionId, warehouseId, items, substituteFor, ...untouched };
  const quantity = (oldest?.quantity ?? 0) - unitsIn(items);
  const unqueued = oldest && quantity > 0 ? [{ ...oldest, quantity }, ...later] : later;
  return { ...order, parts: [...order.parts, part], unqueued };
}

export function withShortage(order: Order, shortageId: string, change: Partial<Shortage>): Order {
  const shortages = order.shortages.map((shortage) =>
    shortage.shortageId === shortageId ? { ...shortage, ...change } : shortage,
  );
  return { ...order, shortages };
}

export function withPart(
  order: Order,
  submissionId: string,
  change: (part: OrderPart) => Partial<OrderPart>,
): Order {
  const parts = order.parts.map((part) =>
    part.submissionId === submissionId ? { ...part, ...change(part) } : part,
  );
  return { ...order, parts };
}

export function withPayment(order: Order, status: OrderPayment['status']): Order {
  return { ...order, payment: order.payment && { ...order.payment, status } };
}

export function withNewRefund(
  order: Order,
  { orderId, owner, currency, ...granted }: Payload<'ORDER_REFUND_GRANTED'>,
  { timestamp }: { timestamp: number },
): Order {
  const ofMoney = order.payment ? 'pending' : 'owed';
  const status = granted.amount === 0 ? 'succeeded' : ofMoney;
  const paid = granted.reason === 'late' ? withPayment(order, 'succeeded') : order;
  return { ...paid, refunds: [...order.refunds, { ...granted, atMs: timestamp, status }] };
}

export function withRefund(order: Order, refundId: string, status: Refund['status']): Order {
  const refunds = order.refunds.map((refund) =>
    refund.refundId === refundId ? { ...refund, status } : refund,
  );
  return { ...order, refunds };
}
