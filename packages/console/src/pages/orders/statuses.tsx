import type { OrderStatus, OrderView, SubmissionStatus } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { path } from '../../api/api.ts';
import { Badge, type Tone } from '../../ui/index.ts';

export const STATUSES: Record<OrderStatus | SubmissionStatus, { label: string; tone: Tone }> = {
  paymentPending: { label: 'Awaiting payment', tone: 'warning' },
  paymentFailed: { label: 'Payment failed', tone: 'warning' },
  paid: { label: 'Paid', tone: 'info' },
  placed: { label: 'Placed', tone: 'neutral' },
  queued: { label: 'Queued', tone: 'neutral' },
  refused: { label: 'Refused', tone: 'bad' },
  submitted: { label: 'Submitted', tone: 'info' },
  allocated: { label: 'Allocated', tone: 'info' },
  shipped: { label: 'Shipped', tone: 'good' },
  short: { label: 'Short', tone: 'warning' },
  cancelled: { label: 'Cancelled', tone: 'neutral' },
};

export function StatusBadge({ status }: { status: keyof typeof STATUSES }): ReactNode {
  return <Badge tone={STATUSES[status].tone}>{STATUSES[status].label}</Badge>;
}

export function OrderBadges({ order }: { order: OrderView }): ReactNode {
  return (
    <span className="row">
      <StatusBadge status={order.status} />
      {refusalsOf(order).length > 0 && <StatusBadge status="refused" />}
      {order.refunds.some(({ status }) => status === 'failed') && (
        <Badge tone="bad">Refund failed</Badge>
      )}
      {order.cancellation === 'pending' && <Badge tone="warning">Cancelling</Badge>}
    </span>
  );
}

export function refusalsOf({ submissions }: OrderView): OrderView['submissions'] {
  return submissions.filter(({ status }) => status === 'refused');
}

export function isUnpaid({ status }: OrderView): boolean {
  return status === 'paymentPending' || status === 'paymentFailed';
}

export function shortId(id: string): string {
  return `…${id.slice(-8)}`;
}

export function OrderLink({ id, number }: { id: string; number?: string }): ReactNode {
  return (
    <Link href={path`/orders/${id}`} title={id}>
      {number ?? shortId(id)}
    </Link>
  );
}
