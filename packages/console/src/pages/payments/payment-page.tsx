import type { Payment, PaymentRefund } from '@holdfast/contracts';
import { RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, path } from '../../api/api.ts';
import { useLive } from '../../api/live.ts';
import { formatAmount } from '../../money/amounts.ts';
import { useSegment } from '../../shell/address.ts';
import { Card, ConfirmedAction, Empty, Facts, Loaded, Note } from '../../ui/index.ts';
import { PageHeader, Table, Time } from '../../ui/index.ts';
import { OrderLink, shortId } from '../orders/statuses.tsx';
import { PaymentBadges, RefundBadge } from './payment-badges.tsx';

export function PaymentPage(): ReactNode {
  const id = useSegment();
  const query = useLive<Payment>(path`/v1/payments/${id}`);
  return (
    <>
      <PageHeader
        title={`Payment ${shortId(id)}`}
        back={{ href: '/payments', label: 'Payments' }}
      />
      <Loaded query={query}>
        {(payment) => (
          <>
            {payment.failure && (
              <Note tone="warning">
                <strong>The last attempt failed.</strong> {payment.failure.message}
              </Note>
            )}
            <div className="columns">
              <Summary payment={payment} />
              <Refunds payment={payment} />
            </div>
          </>
        )}
      </Loaded>
    </>
  );
}

function Summary({ payment }: { payment: Payment }): ReactNode {
  const { id, orderId, status, amount, amountRefunded, currency } = payment;
  const facts: [string, ReactNode][] = [
    ['Status', <PaymentBadges payment={payment} />],
    ['Amount', <strong>{formatAmount(amount, currency)}</strong>],
    ['Refunded', formatAmount(amountRefunded, currency)],
    ['Order', orderId === null ? '–' : <OrderLink id={orderId} />],
    ['Opened', <Time at={payment.createdAt} />],
  ];
  if (status !== 'succeeded' && status !== 'cancelled')
    facts.push(['Pay by', <Time at={payment.expiresAt} />]);
  return (
    <Card title="Summary">
      <Facts facts={[...facts, ['Id', <code>{id}</code>]]} />
    </Card>
  );
}

function Refunds({ payment: { id, currency, refunds } }: { payment: Payment }): ReactNode {
  const retry = (refund: PaymentRefund): ReactNode => (
    <ConfirmedAction
      label="Retry"
      subject={`the refund of ${formatAmount(refund.amount, currency)}`}
      icon={RotateCw}
      question="Try this refund again?"
      act={() => api(path`/v1/admin/payments/${id}/refunds/${refund.id}/retry`, { method: 'POST' })}
    >
      Stripe is asked again to send {formatAmount(refund.amount, currency)} back to the buyer.
    </ConfirmedAction>
  );
  return (
    <Card title="Refunds" flush>
      <Table
        label="Refunds"
        rows={refunds}
        keyOf={(refund) => refund.id}
        empty={<Empty title="Nothing has been refunded" />}
        columns={[
          { heading: 'Amount', cell: ({ amount }) => formatAmount(amount, currency) },
          {
            heading: 'Status',
            wide: true,
            cell: ({ status, failureReason }) => (
              <>
                <RefundBadge status={status} />
                <div className="muted small">{failureReason}</div>
              </>
            ),
          },
          {
            heading: 'Actions',
            numeric: true,
            wide: true,
            cell: (each) => each.status === 'failed' && retry(each),
          },
        ]}
      />
    </Card>
  );
}
