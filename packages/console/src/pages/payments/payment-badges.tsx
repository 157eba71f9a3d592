import type { OrderView, Payment, PaymentStatus } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { Badge, type Tone } from '../../ui/index.ts';

export const PAYMENT_STATUSES: Record<PaymentStatus, { label: string; tone: Tone }> = {
  pending: { label: 'Pending', tone: 'neutral' },
  processing: { label: 'Processing', tone: 'info' },
  requiresAction: { label: 'In 3-D Secure', tone: 'info' },
  failed: { label: 'Failed', tone: 'warning' },
  succeeded: { label: 'Succeeded', tone: 'good' },
  cancelled: { label: 'Cancelled', tone: 'neutral' },
};

export function PaymentBadges({ payment: { status, refunds } }: { payment: Payment }): ReactNode {
  const { label, tone } = PAYMENT_STATUSES[status];
  return (
    <span className="row">
      <Badge tone={tone}>{label}</Badge>
      {refunds.some((refund) => refund.status === 'failed') && (
        <Badge tone="bad">Refund failed</Badge>
      )}
    </span>
  );
}

type RefundStatus = OrderView['refunds'][number]['status'];

const REFUND_STATUSES: Record<RefundStatus, { label: string; tone: Tone }> = {
  pending: { label: 'Pending', tone: 'info' },
  succeeded: { label: 'Refunded', tone: 'good' },
  failed: { label: 'Failed', tone: 'bad' },
  owed: { label: 'Owed', tone: 'warning' },
  settled: { label: 'Settled', tone: 'good' },
};

export function RefundBadge({ status }: { status: RefundStatus }): ReactNode {
  return <Badge tone={REFUND_STATUSES[status].tone}>{REFUND_STATUSES[status].label}</Badge>;
}
