import type { Input, Output } from '@holdfast/contracts';
import { auditRows, type Audit, type Reader } from '@holdfast/runtime/rules';
import { orders, submissions, unitsOf, type SubmissionName } from '../submissions/submissions.ts';

/** Commerce compares the submissions of the orders that it has. This finds those it lacks. */
export const audits: Audit[] = [
  auditRows(
    submissions,
    ({ submissionId }) => submissionId,
    async (rows, { ask }) => {
      const placed = await ask('AUDIT_ORDERS', { orderIds: rows.map(({ orderId }) => orderId) });
      return rows.map((row, index) => submissionAgainstOrder(row, placed[index] ?? false));
    },
  ),
];

export function submissionAgainstOrder(name: SubmissionName, isPlaced: boolean): string | null {
  if (isPlaced) return null;
  const order = `the order ${name.orderId}`;
  return `The submission ${name.submissionId} is of ${order}, which commerce has not placed.`;
}

export async function showSubmissions(
  reader: Reader,
  { orderIds }: Input<'AUDIT_SUBMISSIONS'>,
): Promise<Output<'AUDIT_SUBMISSIONS'>> {
  const ids = (await reader.getMany(orders, orderIds)).flatMap((row) => row?.submissionIds ?? []);
  const byOrder = new Map<string, Output<'AUDIT_SUBMISSIONS'>[number]>(
    orderIds.map((orderId) => [orderId, []]),
  );
  for (const submission of await reader.getMany(submissions, ids)) {
    if (!submission) continue;
    const { orderId, submissionId, warehouseId, status, dated } = submission;
    const items = unitsOf(submission);
    byOrder.get(orderId)?.push({ submissionId, warehouseId, status, dated, items });
  }
  return orderIds.map((orderId) => byOrder.get(orderId) ?? []);
}
