import type { PaymentRecord } from '@holdfast/contracts';
import { CreditCard } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { path } from '../../api/api.ts';
import { useLivePage } from '../../api/live.ts';
import { formatAmount } from '../../money/amounts.ts';
import { useAddressState } from '../../shell/address.ts';
import { Ago, Card, Empty, Filters, Loaded, Note, PageHeader } from '../../ui/index.ts';
import { Table, type Column } from '../../ui/index.ts';
import { OrderLink, shortId } from '../orders/statuses.tsx';
import { PAYMENT_STATUSES, PaymentBadges } from './payment-badges.tsx';
import { usePaymentMode } from './provider.ts';

const FILTERS = {
  '': 'All',
  refundFailed: 'Refund failed',
  ...Object.fromEntries(Object.entries(PAYMENT_STATUSES).map(([key, { label }]) => [key, label])),
};

const COLUMNS: Column<PaymentRecord>[] = [
  {
    heading: 'Payment',
    cell: ({ id, intentId }) => (
      <>
        <Link href={path`/payments/${id}`} title={id}>
          {shortId(id)}
        </Link>
        <div className="muted small">{intentId}</div>
      </>
    ),
  },
  {
    heading: 'Status',
    wide: true,
    cell: (payment) => (
      <>
        <PaymentBadges payment={payment} />
        <div className="muted small">{payment.error}</div>
      </>
    ),
  },
  {
    heading: 'Order',
    cell: ({ orderId }) => (orderId === null ? '–' : <OrderLink id={orderId} />),
  },
  { heading: 'Amount', numeric: true, cell: (each) => formatAmount(each.amount, each.currency) },
  {
    heading: 'Refunded',
    numeric: true,
    cell: ({ amountRefunded, currency }) =>
      amountRefunded > 0 ? formatAmount(amountRefunded, currency) : '–',
  },
  { heading: 'Opened', numeric: true, cell: ({ createdAt }) => <Ago at={createdAt} /> },
];

export function PaymentsPage(): ReactNode {
  const query = usePaymentMode();
  return (
    <>
      <PageHeader title="Payments" description="Every charge and its refunds, the newest first." />
      <Loaded query={query}>
        {(mode) =>
          mode === 'off' ? (
            <Card flush>
              <Empty icon={CreditCard} title="Payments are off">
                Orders go to the warehouse without a charge. To take cards through Stripe, set{' '}
                <code>payments.enabled</code> in the shop’s settings.
              </Empty>
            </Card>
          ) : (
            <>
              {mode === 'simulated' && <Note>Stripe is simulated, so no money moves.</Note>}
              {mode === 'test' && <Note>Stripe is in test mode, so no money moves.</Note>}
              <Payments />
            </>
          )
        }
      </Loaded>
    </>
  );
}

function Payments(): ReactNode {
  const [status, setStatus] = useAddressState('status');
  const query = { status, limit: 25 };
  const { page, paging } = useLivePage<PaymentRecord>('/v1/admin/payments', { query });
  return (
    <>
      <Filters label="Status" options={FILTERS} value={status} onChange={setStatus} />
      <Card flush>
        <Loaded query={page}>
          {({ data }) => (
            <Table
              label="Payments"
              columns={COLUMNS}
              rows={data}
              keyOf={({ id }) => id}
              paging={paging}
              empty={
                <Empty
                  icon={CreditCard}
                  title={status ? 'No payment matches' : 'No payments yet'}
                />
              }
            />
          )}
        </Loaded>
      </Card>
    </>
  );
}
