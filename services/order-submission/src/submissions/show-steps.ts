import { orderSteps, type Input, type OrderTimeline } from '@holdfast/contracts';
import { subjectEnds, type Reader } from '@holdfast/runtime/rules';

/** An order that has not been queued here has no steps. */
export async function showSteps(
  reader: Reader,
  { orderId }: Input<'GET_SUBMISSION_STEPS'>,
): Promise<OrderTimeline> {
  const { events, truncated } = await subjectEnds(reader, orderId);
  return { data: orderSteps(events), truncated };
}
