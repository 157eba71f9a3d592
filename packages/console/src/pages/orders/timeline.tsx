import type { OrderTimeline, TimelineStep } from '@holdfast/contracts';
import type { ReactNode } from 'react';
import { path } from '../../api/api.ts';
import { useLive } from '../../api/live.ts';
import { Card, count, Loaded, Note, Time, type Tone } from '../../ui/index.ts';

type Wording = (facts: { warehouse: string; units: string; calls: string }) => string;

const STEPS: Record<TimelineStep['type'], [Tone, Wording]> = {
  ORDER_PLACED: ['good', ({ units }) => `Placed, with ${units} committed`],
  PAYMENT_REQUESTED: ['neutral', () => 'Payment requested'],
  ORDER_PAYMENT_FAILED: ['warning', () => 'An attempt to pay failed'],
  ORDER_PAID: ['good', () => 'Paid'],
  PAYMENT_WITHDRAWN: ['neutral', () => 'Payment no longer wanted'],
  ORDER_RELEASED: ['neutral', () => 'Released to the warehouses'],
  SUBMISSION_QUEUED: ['neutral', ({ units, warehouse }) => `${units} queued for ${warehouse}`],
  SUBMISSION_DEFERRED: ['warning', ({ calls, warehouse }) => `${calls} to ${warehouse} failed`],
  SUBMISSION_REFUSED: ['bad', ({ warehouse }) => `Refused by ${warehouse}`],
  SUBMISSION_REQUEUED: ['neutral', ({ warehouse }) => `Queued again for ${warehouse}`],
  ORDER_SUBMITTED: ['info', ({ warehouse }) => `Accepted by ${warehouse}`],
  ORDER_ALLOCATED: ['info', ({ warehouse }) => `Allocated by ${warehouse}`],
  ORDER_SHIPPED: ['good', ({ warehouse }) => `Shipped by ${warehouse}`],
  ORDER_SHORTED: ['warning', ({ units, warehouse }) => `${units} short at ${warehouse}`],
  SHORTAGE_CANCELLED: ['neutral', ({ units }) => `${units} cancelled for the shortage`],
  SHORTAGE_CREDITED: ['neutral', ({ units }) => `Store credit given for ${units}`],
  SHORTAGE_SUBSTITUTED: ['neutral', ({ units }) => `A substitute found for ${units}`],
  ORDER_CANCELLATION_REQUESTED: ['warning', () => 'Cancellation requested'],
  SUBMISSION_CANCELLATION_REFUSED: ['bad', ({ warehouse }) => `Not cancelled at ${warehouse}`],
  SUBMISSION_CANCELLED: ['neutral', ({ units, warehouse }) => `${units} cancelled at ${warehouse}`],
  ORDER_CANCELLED: ['neutral', () => 'Order cancelled'],
  ORDER_REFUND_GRANTED: ['neutral', () => 'Refund granted'],
  ORDER_REFUND_SUCCEEDED: ['good', () => 'Refunded'],
  ORDER_REFUND_FAILED: ['bad', () => 'A refund failed'],
  ORDER_REFUND_SETTLED: ['good', () => 'Refund settled by other means'],
};

export function Timeline({ orderId }: { orderId: string }): ReactNode {
  const query = useLive<OrderTimeline>(path`/v1/admin/orders/${orderId}/timeline`);
  return (
    <Card title="Timeline">
      <Loaded query={query}>
        {({ data, truncated }) => (
          <>
            {truncated && <Note>This order has so many events that some are left out.</Note>}
            <ol className="timeline">
              {data.map((step) => (
                <Step key={`${step.source} ${step.position}`} step={step} />
              ))}
            </ol>
          </>
        )}
      </Loaded>
    </Card>
  );
}

function Step({ step }: { step: TimelineStep }): ReactNode {
  const [tone, wording] = STEPS[step.type];
  const facts = {
    warehouse: step.warehouseId ?? '',
    units: count(step.quantity ?? 0, 'unit'),
    calls: count(step.times, 'call'),
  };
  return (
    <li data-tone={tone}>
      <div>
        <strong>{wording(facts)}</strong>
        {step.reason && <p className="muted">{step.reason}</p>}
      </div>
      <Time at={step.at} />
    </li>
  );
}
