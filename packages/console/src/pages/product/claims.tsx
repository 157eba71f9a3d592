import type { StockExplanation } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { Ago, Badge, Card, formatNumber, Table, type Column } from '../../ui/index.ts';
import { OrderLink } from '../orders/statuses.tsx';

type Hold = StockExplanation['holds']['data'][number];
type Order = StockExplanation['orders']['data'][number];

const WAITS_FOR: Record<Order['waitsFor'], string> = {
  warehouse: 'Allocation',
  snapshot: 'Snapshot',
};

const HOLD_COLUMNS: Column<Hold>[] = [
  { heading: 'Cart', cell: ({ cartId }) => <code>{cartId}</code> },
  { heading: 'Ends', cell: ({ expiresAt }) => (expiresAt ? <Ago at={expiresAt} /> : '–') },
  { heading: 'Units', numeric: true, cell: ({ quantity }) => formatNumber(quantity) },
];

const ORDER_COLUMNS: Column<Order>[] = [
  { heading: 'Order', cell: ({ orderId }) => <OrderLink id={orderId} /> },
  { heading: 'Waits for', cell: ({ waitsFor }) => WAITS_FOR[waitsFor] },
  {
    heading: 'Units',
    numeric: true,
    cell: ({ quantity, short }) => (
      <>
        {short > 0 && <Badge tone="warning">{formatNumber(short)} short</Badge>}{' '}
        {formatNumber(quantity)}
      </>
    ),
  },
];

export function Holds({ holds }: Pick<StockExplanation, 'holds'>): ReactNode {
  return (
    <Card title="Holds" description={describeList(holds, 'No cart holds any.')} flush>
      <Table
        label="Holds"
        columns={HOLD_COLUMNS}
        rows={holds.data}
        keyOf={({ cartId }) => cartId}
      />
    </Card>
  );
}

export function Orders({ orders }: Pick<StockExplanation, 'orders'>): ReactNode {
  return (
    <Card
      title="Committed orders"
      description={describeList(orders, 'No order is waiting to leave the count.')}
      flush
    >
      <Table
        label="Committed orders"
        columns={ORDER_COLUMNS}
        rows={orders.data}
        keyOf={(_, index) => index}
      />
    </Card>
  );
}

export function describeList(list: { count: number; data: unknown[] }, none = ''): string {
  if (list.count === 0) return none;
  return list.count > list.data.length
    ? `Showing ${list.data.length} of ${formatNumber(list.count)}.`
    : '';
}
