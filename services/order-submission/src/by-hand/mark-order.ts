import type { Input, Problem, WarehouseSettings } from '@holdfast/contracts';
import type { CommandHandler } from '@holdfast/runtime/rules';
import { applyReport } from '../status/apply-report.ts';
import { submissionsOf } from '../submissions/queue-order.ts';
import type { Submission } from '../submissions/submissions.ts';

/** Such a report has no times of its own, so the units have left as of now. */
const UNDATED = { updatedAtMs: null, allocatedAtMs: null, shortages: [] };
const TERMS = { reportsStatus: true, allocationLagMs: 0 };

/** A `file` warehouse reports through an operator. Results in the ids of the submissions meant. */
export function markOrder(
  warehouses: readonly WarehouseSettings[],
): CommandHandler<'MARK_ORDER', string[]> {
  const byHand = warehouses.filter(({ adapter }) => adapter === 'file').map(({ id }) => id);
  return {
    decide(draft, input) {
      const { orderId, warehouseId: only, status } = input;
      const all = submissionsOf(draft, orderId);
      if (all.length === 0) {
        const detail = `No order ${JSON.stringify(orderId)} has been released to a warehouse.`;
        return { problem: { code: 'NOT_FOUND', detail } };
      }
      const here = all.filter(({ warehouseId: id }) => byHand.includes(id) && id === (only ?? id));
      const meant = here.filter((each) => canBecome(status, each));
      if (meant.length === 0) return { problem: refusal(input, here) };
      for (const { submissionId, warehouseId } of meant) {
        applyReport(draft, warehouseId, { submissionId, status, ...UNDATED }, TERMS);
      }
      return { result: meant.map(({ submissionId }) => submissionId) };
    },
    present: (_, __, submissionIds) => Promise.resolve({ submissionIds }),
  };
}

function canBecome(wanted: 'shipped' | 'cancelled', { status, cancelling }: Submission): boolean {
  // The file of one that is still queued may be on its way out.
  if (status === 'queued' || status === 'refused') return false;
  return wanted === 'shipped' ? status !== 'cancelled' && !cancelling : status !== 'shipped';
}

function refusal(input: Input<'MARK_ORDER'>, [first]: Submission[]): Problem {
  const order = `The order ${JSON.stringify(input.orderId)}`;
  const where = input.warehouseId === null ? '' : ` named ${JSON.stringify(input.warehouseId)}`;
  const state = first?.cancelling ? 'being cancelled' : first?.status;
  const detail = state
    ? `${order} is ${state}, so it cannot be marked ${input.status}.`
    : `${order} has no part at a "file" warehouse${where}. Other warehouses report by themselves.`;
  return { code: 'NOT_MARKABLE', detail };
}
