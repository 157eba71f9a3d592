import { timelineStep, type TimelineStep } from '../api/order-timeline.ts';
import { toIsoTime } from '../values.ts';
import type { LoggedEvent } from './events.ts';

const STEP_TYPES: ReadonlySet<string> = new Set(timelineStep.shape.type.options);

/** The subject by which commerce and order-submission index their logs. */
export function orderIdOf({ payload }: LoggedEvent): string | null {
  return 'orderId' in payload ? payload.orderId : null;
}

/** One order's events from one log, as steps. A step names no buyer. */
export function orderSteps(events: readonly LoggedEvent[]): TimelineStep[] {
  const steps = new Set<TimelineStep>();
  const latestOfSubmission = new Map<string | null, TimelineStep>();
  for (const step of events.filter(isStep).map(stepOf)) {
    const before = latestOfSubmission.get(step.submissionId);
    if (step.type === 'SUBMISSION_DEFERRED' && before?.type === step.type) {
      steps.delete(before);
      step.times += before.times;
    }
    steps.add(step);
    latestOfSubmission.set(step.submissionId, step);
  }
  return [...steps];
}

type StepEvent = LoggedEvent<TimelineStep['type']>;

function isStep(event: LoggedEvent): event is StepEvent {
  return STEP_TYPES.has(event.type);
}

function stepOf(event: StepEvent): TimelineStep {
  const { type, source, position, timestamp, payload } = event;
  const ofWarehouse = 'warehouseId' in payload;
  return {
    at: toIsoTime(timestamp),
    type,
    source,
    position,
    submissionId: ofWarehouse ? payload.submissionId : null,
    warehouseId: ofWarehouse ? payload.warehouseId : null,
    quantity: quantityOf(event),
    reason: reasonOf(event),
    times: 1,
  };
}

function quantityOf({ payload }: StepEvent): number | null {
  if ('quantity' in payload) return payload.quantity;
  return 'items' in payload ? payload.items.reduce((sum, { quantity }) => sum + quantity, 0) : null;
}

function reasonOf({ type, payload }: StepEvent): string | null {
  if (type === 'SUBMISSION_DEFERRED') return payload.error;
  if (type === 'ORDER_PAYMENT_FAILED') return payload.code;
  if (type === 'ORDER_REFUND_FAILED') return payload.reason;
  const isRefusal = type === 'SUBMISSION_REFUSED' || type === 'SUBMISSION_CANCELLATION_REFUSED';
  return isRefusal ? payload.reason : null;
}
