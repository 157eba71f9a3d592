import { orderSteps, ProblemError, type Input, type OrderTimeline } from '@holdfast/contracts';
import { subjectEnds, type Reader } from '@holdfast/runtime/rules';
import { orders } from './orders.ts';
import { isVisible, noSuchOrder } from './show-order.ts';

export async function showSteps(
  reader: Reader,
  { orderId }: Input<'GET_ORDER_STEPS'>,
): Promise<OrderTimeline> {
  const order = await reader.get(orders, orderId);
  if (!isVisible(order, null)) throw new ProblemError(noSuchOrder(orderId));
  const { events, truncated } = await subjectEnds(reader, orderId);
  return { data: orderSteps(events), truncated };
}
