import { defineTable } from '@holdfast/runtime/rules';

export interface Commitment {
  orderId: string;
  /** The submissions whose units have been dated or given back. */
  closed: string[];
}

export const commitments = defineTable<Commitment>({
  name: 'commitments',
  key: ['orderId'],
  opens: { ORDER_COMMITTED: ({ orderId }) => ({ orderId, closed: [] }) },
  evolve: {
    COMMITMENT_PART_CLOSED: (commitment, { submissionId }) => ({
      ...commitment,
      closed: [...commitment.closed, submissionId],
    }),
  },
});
