import type { OrderView, Page, WarehouseStatus } from '@holdfast/contracts';
import { Ban, RotateCw, Truck } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, path } from '../../api/api.ts';
import { useLive } from '../../api/live.ts';
import { ConfirmedAction } from '../../ui/index.ts';
import { isUnpaid, refusalsOf } from './statuses.tsx';

/** Offers what can apply. The services have the last word, and a refusal shows in the dialog. */
export function OrderActions({ order }: { order: OrderView }): ReactNode {
  const { id, status, submissions, cancellation } = order;
  const warehouses = useLive<Page<WarehouseStatus>>('/v1/admin/warehouses', {
    query: { limit: 500 },
    everyMs: false,
  });
  const underWay = submissions.filter((each) => !['shipped', 'cancelled'].includes(each.status));
  const markable = (warehouses.data?.data ?? []).filter(
    ({ adapter, warehouseId }) =>
      adapter === 'file' &&
      underWay.some((each) => each.warehouseId === warehouseId && each.status === 'submitted'),
  );
  const awaitsPart =
    isUnpaid(order) ||
    status === 'paid' ||
    status === 'placed' ||
    order.shortages.some(({ remedy }) => remedy === 'pending');
  const isOver = status === 'cancelled' || (!awaitsPart && underWay.length === 0);
  const post =
    (route: string, body = {}) =>
    () =>
      api(route, { method: 'POST', body });
  return (
    <>
      {refusalsOf(order).length > 0 && (
        <ConfirmedAction
          label="Retry"
          icon={RotateCw}
          variant="primary"
          question="Send this order again?"
          act={post(path`/v1/admin/orders/${id}/retry`)}
        >
          What was refused goes back into its warehouse's queue, under the same id.
        </ConfirmedAction>
      )}
      {markable.map(({ warehouseId }) => (
        <ConfirmedAction
          key={warehouseId}
          label={markable.length === 1 ? 'Mark shipped' : `Mark shipped by ${warehouseId}`}
          icon={Truck}
          variant="primary"
          question={`Has ${warehouseId} shipped it?`}
          act={post(path`/v1/admin/orders/${id}/shipped`, { warehouseId })}
        >
          Its units count as having left the warehouse now. This cannot be undone.
        </ConfirmedAction>
      ))}
      <ConfirmedAction
        label="Cancel order"
        icon={Ban}
        variant="danger"
        disabled={isOver || cancellation === 'pending'}
        question="Cancel this order?"
        act={post(path`/v1/orders/${id}/cancel`)}
      >
        A warehouse that already has it is asked first, and may say that it is too late. Cancelled
        units go back on sale, and what was paid for them is refunded.
      </ConfirmedAction>
    </>
  );
}
