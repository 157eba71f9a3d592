import { event, type Input } from '@holdfast/contracts';
import type { Decision, Draft } from '@holdfast/runtime/rules';
import { orders } from '../orders/orders.ts';

/** An operator has paid back by other means what was owed, or what the card did not take. */
export function settleRefund(
  draft: Draft,
  { orderId, refundId }: Input<'SETTLE_REFUND'>,
): Decision<null> {
  const order = draft.get(orders, orderId);
  const refund = order?.refunds.find((each) => each.refundId === refundId);
  const name = `refund ${JSON.stringify(refundId)} of the order ${JSON.stringify(orderId)}`;
  if (!order || !refund) return { problem: { code: 'NOT_FOUND', detail: `There is no ${name}.` } };
  if (refund.status === 'settled') return { result: null };
  if (refund.status !== 'owed' && refund.status !== 'failed') {
    const detail = `The ${name} is ${refund.status}. Only an owed or failed one is settled by hand.`;
    return { problem: { code: 'NOT_MARKABLE', detail } };
  }
  draft.record(event('ORDER_REFUND_SETTLED', { orderId, owner: order.owner, refundId }));
  return { result: null };
}
