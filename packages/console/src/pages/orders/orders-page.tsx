import './orders.css';
import type { OrderFilter, OrderView } from '@holdfast/contracts';
import { CircleCheck, Package } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { path } from '../../api/api.ts';
import { useLivePage } from '../../api/live.ts';
import { formatAmount } from '../../money/amounts.ts';
import { useAddressState } from '../../shell/address.ts';
import { Ago, Card, Empty, Form, formatNumber, Loaded, PageHeader } from '../../ui/index.ts';
import { Filters, SearchField, Table, type Column } from '../../ui/index.ts';
import { OrderBadges, OrderLink } from './statuses.tsx';

const FILTERS: Record<OrderFilter | '', string> = {
  '': 'All',
  attention: 'Needs attention',
  paymentPending: 'Awaiting payment',
  paymentFailed: 'Payment failed',
  paid: 'Paid',
  placed: 'Placed',
  submitted: 'Submitted',
  allocated: 'Allocated',
  shipped: 'Shipped',
  short: 'Short',
  cancelled: 'Cancelled',
};

const COLUMNS: Column<OrderView>[] = [
  { heading: 'Order', cell: ({ id, number }) => <OrderLink id={id} number={number} /> },
  { heading: 'Status', wide: true, cell: (order) => <OrderBadges order={order} /> },
  {
    heading: 'Products',
    wide: true,
    cell: ({ items }) => (
      <span className="anywhere">
        {items[0]?.name}
        {items.length > 1 && (
          <span className="muted"> and {formatNumber(items.length - 1)} more</span>
        )}
      </span>
    ),
  },
  {
    heading: 'Units',
    numeric: true,
    cell: ({ items }) => formatNumber(items.reduce((sum, { quantity }) => sum + quantity, 0)),
  },
  {
    heading: 'Total',
    numeric: true,
    cell: (order) => formatAmount(order.grandTotal, order.currency),
  },
  {
    heading: 'Warehouse',
    cell: ({ submissions }) => [...new Set(submissions.map((each) => each.warehouseId))].join(', '),
  },
  { heading: 'Placed', numeric: true, cell: ({ placedAt }) => <Ago at={placedAt} /> },
];

export function OrdersPage(): ReactNode {
  const [status, setStatus] = useAddressState('status');
  const { page, paging } = useLivePage<OrderView>('/v1/orders', { query: { status, limit: 25 } });
  return (
    <>
      <PageHeader
        title="Orders"
        description="Every order, the newest first."
        actions={<OpenById />}
      />
      <Filters label="Status" options={FILTERS} value={status} onChange={setStatus} />
      <Card flush>
        <Loaded query={page}>
          {({ data }) => (
            <Table
              label="Orders"
              columns={COLUMNS}
              rows={data}
              keyOf={({ id }) => id}
              paging={paging}
              empty={<NoOrders status={status} />}
            />
          )}
        </Loaded>
      </Card>
    </>
  );
}

function OpenById(): ReactNode {
  const [id, setId] = useState('');
  const [, navigate] = useLocation();
  return (
    <Form onSubmit={() => navigate(path`/orders/${id.trim()}`)}>
      <SearchField label="Open an order by its full id" value={id} onChange={setId} />
    </Form>
  );
}

function NoOrders({ status }: { status: string }): ReactNode {
  if (status === 'attention') {
    return (
      <Empty icon={CircleCheck} title="No order needs attention">
        An order shows here while a warehouse refuses it, while it is short and still under way, or
        while a refund of it has failed.
      </Empty>
    );
  }
  if (status !== '') return <Empty icon={Package} title="No order has this status" />;
  return (
    <Empty icon={Package} title="No orders yet">
      Place one in the <Link href="/demo">demo shop</Link>.
    </Empty>
  );
}
