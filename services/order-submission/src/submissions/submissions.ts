import type { BatchUnits, SubmissionItem, SubmissionStatus } from '@holdfast/contracts';
import { defineTable } from '@holdfast/runtime/rules';

export interface SubmissionName {
  orderId: string;
  submissionId: string;
  warehouseId: string;
}

export interface Submission extends SubmissionName {
  /** Its place in the queue. */
  sequence: number;
  placedAtMs: number;
  items: SubmissionItem[];
  status: SubmissionStatus;
  /** An attempt is logged, and its end is not. */
  calling: boolean;
  /** An earlier attempt ended with no answer, so the warehouse may have it. */
  mayHaveArrived: boolean;
  /** Calls in a row that it had to back off from, and when the next may be made. */
  failures: number;
  retryAtMs: number | null;
  /** Why the last call failed or was refused, until one succeeds. */
  error: { message: string; atMs: number } | null;
  firstAttemptAtMs: number | null;
  acceptedAtMs: number | null;
  dated: boolean;
  shortages: BatchUnits[];
  cancelling: boolean;
}

export type Stage = 'queued' | 'refused' | 'open';

const STAGES: Record<SubmissionStatus, Stage | null> = {
  queued: 'queued',
  refused: 'refused',
  submitted: 'open',
  allocated: 'open',
  shipped: null,
  cancelled: null,
};

const AT_REST = {
  calling: false,
  mayHaveArrived: false,
  failures: 0,
  retryAtMs: null,
  error: null,
};

export const submissions = defineTable<Submission>({
  name: 'submissions',
  key: ['submissionId'],
  opens: {
    SUBMISSION_QUEUED: (queued, { position }) => ({
      ...queued,
      ...AT_REST,
      sequence: position,
      status: 'queued',
      firstAttemptAtMs: null,
      acceptedAtMs: null,
      dated: false,
      shortages: [],
      cancelling: false,
    }),
  },
  evolve: {
    SUBMISSION_ATTEMPTED: (state, _, { timestamp }) => ({
      ...state,
      calling: true,
      // An attempt that is still open here was cut off by a crash.
      mayHaveArrived: state.mayHaveArrived || state.calling,
      firstAttemptAtMs: state.firstAttemptAtMs ?? timestamp,
    }),
    SUBMISSION_DEFERRED: (state, { error, mayHaveArrived, retryAtMs }, { timestamp }) => ({
      ...state,
      error: { message: error, atMs: timestamp },
      calling: false,
      mayHaveArrived,
      failures: state.failures + Number(retryAtMs > timestamp),
      retryAtMs: retryAtMs > timestamp ? retryAtMs : null,
    }),
    SUBMISSION_RESUMED: (state) => ({ ...state, retryAtMs: null }),
    SUBMISSION_REFUSED: (state, { reason }, { timestamp }) => ({
      ...state,
      ...AT_REST,
      error: { message: reason, atMs: timestamp },
      // A warehouse may check an order before it looks for a repeat.
      mayHaveArrived: state.mayHaveArrived,
      status: 'refused',
    }),
    SUBMISSION_REQUEUED: (state) => ({ ...state, status: 'queued' }),
    ORDER_SUBMITTED: (state, _, { timestamp }) => ({
      ...state,
      ...AT_REST,
      status: 'submitted',
      acceptedAtMs: timestamp,
    }),
    ORDER_ALLOCATED: (state) => ({ ...state, status: 'allocated' }),
    ORDER_SHIPPED: (state) => ({ ...state, status: 'shipped' }),
    ORDER_SHORTED: (state, { items }) => ({ ...state, shortages: [...state.shortages, ...items] }),
    SUBMISSION_DATED: (state) => ({ ...state, dated: true }),
    SUBMISSION_CANCELLATION_REQUESTED: (state) => ({ ...state, cancelling: true, retryAtMs: null }),
    SUBMISSION_CANCELLATION_REFUSED: (state) => ({ ...state, ...AT_REST, cancelling: false }),
    SUBMISSION_CANCELLED: (state) => ({
      ...state,
      ...AT_REST,
      status: 'cancelled',
      cancelling: false,
    }),
  },
  columns: {
    // A cancellation goes ahead of the queue, since it is worth less with each moment.
    sequence: ({ sequence, cancelling }) => (cancelling ? -sequence : sequence),
    queued_at: (state) => (needsCall(state) ? state.warehouseId : null),
    open_at: (state) => (isOpen(state) ? state.warehouseId : null),
    undated_at: ({ status, dated, warehouseId }) =>
      status === 'submitted' && !dated ? warehouseId : null,
    warehouse_id: ({ warehouseId }) => warehouseId,
    stage: ({ status }) => STAGES[status],
    placed_at_ms: ({ placedAtMs }) => placedAtMs,
    failed_at_ms: ({ error }) => error?.atMs ?? null,
  },
  dueAtMs: ({ retryAtMs }) => retryAtMs,
});

export const orders = defineTable<{ submissionIds: string[] }>({
  name: 'orders',
  key: ['orderId'],
  opens: { SUBMISSION_QUEUED: () => ({ submissionIds: [] }) },
  evolve: {
    SUBMISSION_QUEUED: ({ submissionIds }, { submissionId }) => ({
      submissionIds: [...submissionIds, submissionId],
    }),
  },
});

export function needsCall({ status, cancelling, retryAtMs }: Submission): boolean {
  return retryAtMs === null && (status === 'queued' || cancelling);
}

/** The warehouse may yet have something to say of it. */
export function isOpen({ status, firstAttemptAtMs }: Submission): boolean {
  return firstAttemptAtMs !== null && status !== 'shipped' && status !== 'cancelled';
}

export function nameOf({ orderId, submissionId, warehouseId }: SubmissionName): SubmissionName {
  return { orderId, submissionId, warehouseId };
}

export function unitsOf({ items }: Submission): BatchUnits[] {
  return items.map(({ productId, batchId, quantity }) => ({ productId, batchId, quantity }));
}
