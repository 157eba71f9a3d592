import type { OrderView, RemedyReason } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { path } from '../../api/api.ts';
import { Money } from '../../money/money.tsx';
import { Card, Empty, formatNumber, Table } from '../../ui/index.ts';
import { StatusBadge } from './statuses.tsx';

type Shortage = OrderView['shortages'][number];

const REASONS: Record<RemedyReason, string> = {
  chosen: 'As the buyer chose',
  noSubstitute: 'No substitute was in stock',
  noPrice: 'The product has no price',
  cancellationRequested: 'The order was being cancelled',
};

export function Items({ order }: { order: OrderView }): ReactNode {
  return (
    <Card title="Items" flush>
      <Table
        label="Items"
        rows={order.items}
        keyOf={({ productId }) => productId}
        columns={[
          {
            heading: 'Product',
            cell: ({ productId, name, sku, giftQuantity }) => (
              <>
                <Link href={path`/stock/${productId}`}>{name}</Link>
                <div className="muted small">
                  {sku}
                  {giftQuantity > 0 && ` · ${formatNumber(giftQuantity)} as a gift`}
                </div>
              </>
            ),
          },
          {
            heading: 'Batches',
            cell: ({ batches }) =>
              batches.flatMap(({ batchId }) => batchId ?? []).join(', ') || '–',
          },
          {
            heading: 'Unit price',
            numeric: true,
            cell: (line) => <Money amount={line.unitPrice} />,
          },
          { heading: 'Units', numeric: true, cell: ({ quantity }) => formatNumber(quantity) },
          {
            heading: 'Discount',
            numeric: true,
            cell: ({ discount }) => <Money amount={discount > 0 ? discount : null} />,
          },
          { heading: 'With VAT', numeric: true, cell: ({ total }) => <Money amount={total} /> },
        ]}
      />
    </Card>
  );
}

export function Submissions({ order }: { order: OrderView }): ReactNode {
  return (
    <Card title="At the warehouses" flush>
      <Table
        label="Submissions"
        rows={order.submissions}
        keyOf={({ id }) => id}
        empty={<Empty title="It has not been queued for a warehouse" />}
        columns={[
          {
            heading: 'Warehouse',
            cell: ({ id, warehouseId, substituteFor }) => (
              <>
                <strong>{warehouseId}</strong>
                {substituteFor !== null && ' (a substitute)'}
                <div className="muted small">
                  Submission <code>{id}</code>
                </div>
              </>
            ),
          },
          { heading: 'Status', cell: ({ status }) => <StatusBadge status={status} /> },
          {
            heading: 'Units',
            numeric: true,
            cell: ({ items }) =>
              formatNumber(items.reduce((sum, { quantity }) => sum + quantity, 0)),
          },
        ]}
      />
    </Card>
  );
}

export function Shortages({ order: { items, shortages } }: { order: OrderView }): ReactNode {
  if (shortages.length === 0) return null;
  const lines = [...items, ...shortages.flatMap(({ substitute }) => substitute ?? [])];
  const names = new Map(lines.map(({ productId, name }) => [productId, name]));
  return (
    <Card title="Shortages" flush>
      <Table
        label="Shortages"
        rows={shortages}
        keyOf={({ id }) => id}
        columns={[
          { heading: 'Product', cell: ({ productId }) => names.get(productId) ?? productId },
          {
            heading: 'Remedy',
            wide: true,
            cell: (shortage) => (
              <>
                {remedyOf(shortage)}
                <div className="muted small">{shortage.reason && REASONS[shortage.reason]}</div>
              </>
            ),
          },
          { heading: 'Missing', numeric: true, cell: ({ quantity }) => formatNumber(quantity) },
        ]}
      />
    </Card>
  );
}

function remedyOf({ remedy, credit, substitute }: Shortage): ReactNode {
  switch (remedy) {
    case 'pending':
      return 'Looking for a substitute';
    case 'cancelled':
      return 'Cancelled';
    case 'substituted':
      return <>Replaced with {substitute?.name}</>;
    case 'credited':
      return (
        <>
          Store credit of <Money amount={credit} />
        </>
      );
  }
}
