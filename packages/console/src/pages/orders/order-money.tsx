import type { OrderView } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { api, path } from '../../api/api.ts';
import { formatAmount } from '../../money/amounts.ts';
import { BillFacts } from '../../money/bill.tsx';
import { Ago, Card, ConfirmedAction, count, Table } from '../../ui/index.ts';
import { PAYMENT_STATUSES, RefundBadge } from '../payments/payment-badges.tsx';
import { isUnpaid } from './statuses.tsx';

type Refund = OrderView['refunds'][number];

const REASONS: Record<Refund['reason'], string> = {
  cancellation: 'A cancellation',
  shortage: 'A shortage',
  late: 'A payment that came too late',
};

export function Totals({ order }: { order: OrderView }): ReactNode {
  const { payment } = order;
  return (
    <Card title="Totals">
      <BillFacts bill={order} />
      {payment && (
        <p>
          <Link href={path`/payments/${payment.id}`}>
            Payment {PAYMENT_STATUSES[payment.status].label.toLowerCase()}
          </Link>
          .
          {isUnpaid(order) && (
            <>
              {' '}
              Unless it is paid, the order is cancelled <Ago at={payment.expiresAt} />.
            </>
          )}
        </p>
      )}
    </Card>
  );
}

export function Refunds({ order: { id, refunds, currency } }: { order: OrderView }): ReactNode {
  if (refunds.length === 0) return null;
  const settle = ({ id: refundId, amount }: Refund): ReactNode => (
    <ConfirmedAction
      label="Mark settled"
      question={`Has the buyer had ${formatAmount(amount, currency)} back?`}
      act={() => api(path`/v1/admin/orders/${id}/refunds/${refundId}/settle`, { method: 'POST' })}
    >
      This records that you paid it back by other means. It moves no money, and cannot be undone.
    </ConfirmedAction>
  );
  return (
    <Card title="Refunds" flush>
      <Table
        label="Refunds"
        rows={refunds}
        keyOf={(refund) => refund.id}
        columns={[
          {
            heading: 'For',
            cell: (refund) => (
              <>
                {REASONS[refund.reason]}
                <div className="muted small">{besidesMoney(refund, currency)}</div>
              </>
            ),
          },
          { heading: 'Status', cell: ({ status }) => <RefundBadge status={status} /> },
          {
            heading: 'Amount',
            numeric: true,
            cell: ({ amount }) => formatAmount(amount, currency),
          },
          {
            heading: 'Actions',
            numeric: true,
            wide: true,
            cell: (refund) => ['owed', 'failed'].includes(refund.status) && settle(refund),
          },
        ]}
      />
    </Card>
  );
}

function besidesMoney(
  { storeCredit, pointsReturned, pointsReversed }: Refund,
  currency: string,
): string {
  return [
    storeCredit > 0 && `${formatAmount(storeCredit, currency)} as store credit`,
    pointsReturned > 0 && `${count(pointsReturned, 'point')} returned`,
    pointsReversed > 0 && `${count(pointsReversed, 'earned point')} taken back`,
  ]
    .filter(Boolean)
    .join(', ');
}
